<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.creditkernel</groupId><artifactId>creditkernel-parent</artifactId><version>1.0.0</version></parent>
  <artifactId>creditkernel-benchmarks</artifactId>
  <description>JMH benchmarks, and the side-by-side run against peers.</description>

  <dependencies>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-kernel</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-ode</artifactId><version>${hipparchus.version}</version></dependency>
  </dependencies>
</project>
