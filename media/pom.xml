<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>i750</groupId>
    <artifactId>i750-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>i750-media</artifactId>
  <description>Pictures, clips and sound, in and out.</description>

  <dependencies>
    <dependency>
      <groupId>i750</groupId>
      <artifactId>i750-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>i750</groupId>
      <artifactId>i750-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.drewnoakes</groupId>
      <artifactId>metadata-extractor</artifactId>
      <version>2.19.0</version>
    </dependency>
  </dependencies>
</project>
