<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.farfield</groupId>
    <artifactId>farfield-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>farfield-launcher</artifactId>
  <description>farfield.jar: the command line, which also starts PostgreSQL and Payara Micro</description>

  <dependencies>
    <dependency>
      <groupId>dev.farfield</groupId>
      <artifactId>farfield-documents</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.farfield</groupId>
      <artifactId>farfield-db</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
