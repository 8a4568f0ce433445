<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.creditkernel</groupId><artifactId>creditkernel-parent</artifactId><version>1.0.0</version></parent>
  <artifactId>creditkernel-kernel</artifactId>
  <description>The jar that a pricer embeds: special functions, matrices, models and prices.</description>

  <properties>
    <!-- The tests compare the vector loops with the scalar ones, so those must serve from the start. -->
    <test.jvm.options>--add-modules jdk.incubator.vector -Dcreditkernel.backend=vector</test.jvm.options>
    <!-- javac 17 cannot silence its notice about an incubating module. .ci/run fails on any other warning here. -->
    <warnings.fatal>false</warnings.fatal>
  </properties>

  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-core</artifactId><version>${numbers.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-gamma</artifactId><version>${numbers.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-rootfinder</artifactId><version>${numbers.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-client-api</artifactId><version>${rng.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>${rng.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-simple</artifactId><version>${rng.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-core</artifactId><version>${ejml.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>${ejml.version}</version></dependency>
    <dependency><groupId>org.apfloat</groupId><artifactId>apfloat</artifactId><version>${apfloat.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-core</artifactId><version>${hipparchus.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append"><arg>--add-modules=jdk.incubator.vector</arg></compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- A "requires static" would pass javac's notice on to every module that uses this one. -->
              <compilerArgs combine.children="append"><arg>--add-reads=org.creditkernel=jdk.incubator.vector</arg></compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>sources-and-javadoc</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions><execution><goals><goal>jar-no-fork</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <configuration>
              <doclint>all,-missing</doclint>
              <additionalOptions>
                <option>--add-modules=jdk.incubator.vector</option>
                <option>--add-reads=org.creditkernel=jdk.incubator.vector</option>
              </additionalOptions>
              <notimestamp>true</notimestamp>
              <quiet>true</quiet>
              <detectOfflineLinks>false</detectOfflineLinks>
            </configuration>
            <executions><execution><goals><goal>jar</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
