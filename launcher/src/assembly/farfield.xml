<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>farfield</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>BOOT-INF/classes</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The command line's libraries. -->
    <dependencySet>
      <outputDirectory>BOOT-INF/lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
    <!-- The class loader that reads them without unpacking. It is all that Farfield takes from Spring. -->
    <dependencySet>
      <scope>provided</scope>
      <includes>
        <include>org.springframework.boot:spring-boot-loader</include>
      </includes>
      <unpack>true</unpack>
    </dependencySet>
    <!-- What "serve" unpacks and runs. -->
    <dependencySet>
      <scope>provided</scope>
      <includes>
        <include>dev.farfield:farfield-web</include>
        <include>fish.payara.extras:payara-micro</include>
      </includes>
      <outputDirectory>server</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.${artifact.extension}</outputFileNameMapping>
    </dependencySet>
  </dependencySets>
</assembly>
