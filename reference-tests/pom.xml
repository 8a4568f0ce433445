<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.creditkernel</groupId><artifactId>creditkernel-parent</artifactId><version>1.0.0</version></parent>
  <artifactId>creditkernel-reference-tests</artifactId>
  <description>High-precision tables, their generator, and the tests against them.</description>

  <dependencies>
    <dependency><groupId>com.opengamma.strata</groupId><artifactId>strata-basics</artifactId><version>${strata.version}</version></dependency>
    <dependency><groupId>com.opengamma.strata</groupId><artifactId>strata-collect</artifactId><version>${strata.version}</version></dependency>
    <dependency><groupId>com.opengamma.strata</groupId><artifactId>strata-market</artifactId><version>${strata.version}</version></dependency>
    <dependency><groupId>com.opengamma.strata</groupId><artifactId>strata-pricer</artifactId><version>${strata.version}</version></dependency>
    <dependency><groupId>com.opengamma.strata</groupId><artifactId>strata-product</artifactId><version>${strata.version}</version></dependency>
    <dependency><groupId>org.apfloat</groupId><artifactId>apfloat</artifactId><version>${apfloat.version}</version></dependency>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-cli</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-estimation</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-kernel</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.4.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-core</artifactId><version>${ejml.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>${ejml.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-ode</artifactId><version>${hipparchus.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <!-- One test plays a host that uses the Vector API itself. -->
            <configuration><compilerArgs><arg>--add-modules=jdk.incubator.vector</arg></compilerArgs></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Rewrites the tables: all of them, or those whose path starts with -Donly=pricing/cir. -->
    <profile>
      <id>tables</id>
      <properties><only/></properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <id>tables</id>
                <phase>compile</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>-cp %classpath org.creditkernel.reference.ReferenceTables src/test/resources ${only}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
