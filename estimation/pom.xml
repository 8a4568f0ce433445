<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.creditkernel</groupId><artifactId>creditkernel-parent</artifactId><version>1.0.0</version></parent>
  <artifactId>creditkernel-estimation</artifactId>
  <description>Filters, calibration and the statistics of spread indices.</description>

  <dependencies>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-kernel</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-gamma</artifactId><version>${numbers.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-client-api</artifactId><version>${rng.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>${rng.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-simple</artifactId><version>${rng.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-statistics-descriptive</artifactId><version>${statistics.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-statistics-distribution</artifactId><version>${statistics.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-core</artifactId><version>${ejml.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>${ejml.version}</version></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-core</artifactId><version>${hipparchus.version}</version></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-optim</artifactId><version>${hipparchus.version}</version></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-simple</artifactId><version>${ejml.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The kernel exports internal packages to this name, whatever the jar is called. -->
          <archive><manifestEntries><Automatic-Module-Name>creditkernel.estimation</Automatic-Module-Name></manifestEntries></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
