<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.creditkernel</groupId>
  <artifactId>creditkernel-parent</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>creditkernel</name>
  <description>A numerics kernel for credit risk.</description>
  <licenses>
    <license><name>Apache-2.0</name><url>https://www.apache.org/licenses/LICENSE-2.0</url></license>
  </licenses>

  <modules>
    <module>kernel</module>
    <module>estimation</module>
    <module>cli</module>
    <module>reference-tests</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <!-- Not "release": that option hides the superclasses of the incubating Vector API. -->
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <warnings.fatal>true</warnings.fatal>
    <test.jvm.options>--add-modules jdk.incubator.vector</test.jvm.options>
    <!-- Tests of data that is not in the repository. -Pmarket-data and benchmarks/accuracy/run run them. -->
    <excludedGroups>market-data,sweep</excludedGroups>
    <numbers.version>1.2</numbers.version>
    <rng.version>1.6</rng.version>
    <statistics.version>1.1</statistics.version>
    <ejml.version>0.44.0</ejml.version>
    <hipparchus.version>4.0.3</hipparchus.version>
    <apfloat.version>1.14.0</apfloat.version>
    <picocli.version>4.7.7</picocli.version>
    <strata.version>2.12.73</strata.version>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.4.1</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.0</version></plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration><useModulePath>false</useModulePath></configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <argLine>${test.jvm.options}</argLine>
            <systemPropertyVariables>
              <project.root>${maven.multiModuleProjectDirectory}</project.root>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.0</version>
          <configuration>
            <java><googleJavaFormat><version>1.28.0</version></googleJavaFormat></java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- The formatter and the linter, on the Java files that are in no module. -->
    <profile>
      <id>loose-files</id>
      <activation><file><exists>docs</exists></file><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <inherited>false</inherited>
            <configuration>
              <java>
                <includes>
                  <include>docs/**/*.java</include>
                  <include>.ci/consumer/src/**/*.java</include>
                  <include>benchmarks/accuracy/*.java</include>
                </includes>
              </java>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <inherited>false</inherited>
            <configuration>
              <sourceDirectories combine.self="override">
                <directory>docs</directory>
                <directory>.ci/consumer/src</directory>
                <directory>benchmarks/accuracy</directory>
              </sourceDirectories>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The formatter, the linter, the type checks and the check of dependencies. -Dquick leaves them out. -->
    <profile>
      <id>checks</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <showWarnings>true</showWarnings>
                  <failOnWarning>${warnings.fatal}</failOnWarning>
                  <compilerArgs combine.children="append">
                    <!-- "classfile" reports annotations that other projects' jars name and do not ship. -->
                    <arg>-Xlint:all,-classfile,-processing,-options,-requires-automatic,-requires-transitive-automatic</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.creditkernel -XepExcludedPaths:.*/generated-sources/.*</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.12.10</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions><execution><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <!-- junit-jupiter only gathers its parts. -->
              <ignoredDependencies><ignoredDependency>org.junit.jupiter:*</ignoredDependency></ignoredDependencies>
              <!-- The test scope would take a library away from the dependencies that need it too. -->
              <ignoreAllNonTestScoped>true</ignoreAllNonTestScoped>
            </configuration>
            <executions><execution><goals><goal>analyze-only</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/.mvn/checkstyle.xml</configLocation>
              <sourceDirectories><directory>${project.build.sourceDirectory}</directory></sourceDirectories>
              <testSourceDirectories><directory>${project.build.testSourceDirectory}</directory></testSourceDirectories>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
            </configuration>
            <executions><execution><goals><goal>check</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Runs the tests on real data, and no others. docs/testing.md says where they look for it. -->
    <profile>
      <id>market-data</id>
      <properties>
        <groups>market-data</groups>
        <excludedGroups>sweep</excludedGroups>
      </properties>
    </profile>

    <!-- .ci/api builds the baseline's jars, and names their folder here. -->
    <profile>
      <id>api</id>
      <activation><property><name>api.baseline</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.23.1</version>
            <configuration>
              <oldVersion><file><path>${api.baseline}/${project.artifactId}.jar</path></file></oldVersion>
              <parameter>
                <excludes><exclude>org.creditkernel.internal</exclude><exclude>org.creditkernel.*.internal</exclude></excludes>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
              </parameter>
            </configuration>
            <executions><execution><goals><goal>cmp</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
