<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.creditkernel</groupId><artifactId>creditkernel-parent</artifactId><version>1.0.0</version></parent>
  <artifactId>creditkernel-benchmarks</artifactId>
  <description>JMH benchmarks, and the side-by-side run against peers.</description>

  <dependencies>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-cli</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-kernel</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-reference-tests</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.opengamma.strata</groupId><artifactId>strata-collect</artifactId><version>${strata.version}</version></dependency>
    <dependency><groupId>com.opengamma.strata</groupId><artifactId>strata-market</artifactId><version>${strata.version}</version></dependency>
    <dependency><groupId>com.opengamma.strata</groupId><artifactId>strata-pricer</artifactId><version>${strata.version}</version></dependency>
    <dependency><groupId>com.opengamma.strata</groupId><artifactId>strata-product</artifactId><version>${strata.version}</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>${picocli.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-core</artifactId><version>${numbers.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-gamma</artifactId><version>${numbers.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-core</artifactId><version>${ejml.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>${ejml.version}</version></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-core</artifactId><version>${hipparchus.version}</version></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-ode</artifactId><version>${hipparchus.version}</version></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- target/benchmarks.jar, which takes JMH's own options too. -->
    <profile>
      <id>runnable</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <executions>
              <execution>
                <goals><goal>shade</goal></goals>
                <configuration>
                  <outputFile>${project.build.directory}/benchmarks.jar</outputFile>
                  <createDependencyReducedPom>false</createDependencyReducedPom>
                  <filters>
                    <filter><artifact>*:*</artifact><excludes><exclude>**/module-info.class</exclude></excludes></filter>
                  </filters>
                  <transformers>
                    <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                      <mainClass>org.openjdk.jmh.Main</mainClass>
                    </transformer>
                  </transformers>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
