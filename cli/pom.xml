<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.creditkernel</groupId><artifactId>creditkernel-parent</artifactId><version>1.0.0</version></parent>
  <artifactId>creditkernel-cli</artifactId>
  <description>The command line.</description>

  <dependencies>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-estimation</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.21.4</version></dependency>
    <dependency><groupId>org.apfloat</groupId><artifactId>apfloat</artifactId><version>${apfloat.version}</version></dependency>
  </dependencies>
</project>
