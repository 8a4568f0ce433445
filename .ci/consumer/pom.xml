<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>
  <description>A user's project. .ci/release builds it outside the checkout.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
  </properties>

  <dependencies>
    <dependency><groupId>org.creditkernel</groupId><artifactId>creditkernel-kernel</artifactId><version>${creditkernel.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputFile>target/path.txt</outputFile>
          <outputDirectory>target/modules</outputDirectory>
        </configuration>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>build-classpath</goal><goal>copy-dependencies</goal></goals>
          </execution>
        </executions>
      </plugin>
      <!-- jlink refuses EJML's jars, which have no module descriptors. This gives them to the copies in target/modules. -->
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <version>1.2.2.Final</version>
        <configuration>
          <outputDirectory>target/modules</outputDirectory>
          <overwriteExistingFiles>true</overwriteExistingFiles>
          <!-- The kernel needs neither EJML's reader of Matlab files nor its windows, in java.desktop. -->
          <jdepsExtraArgs><arg>--ignore-missing-deps</arg></jdepsExtraArgs>
          <modules>
            <module>
              <artifact><groupId>org.ejml</groupId><artifactId>ejml-core</artifactId></artifact>
              <moduleInfo><name>ejml.core</name><requires>!java.desktop; *;</requires></moduleInfo>
            </module>
            <module>
              <artifact><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId></artifact>
              <moduleInfo><name>ejml.ddense</name><requires>!java.desktop; *;</requires></moduleInfo>
            </module>
          </modules>
        </configuration>
        <executions><execution><phase>package</phase><goals><goal>add-module-info</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
