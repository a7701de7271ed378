<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>i750</groupId>
    <artifactId>i750-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>i750-common</artifactId>
  <description>Source text, diagnostics and safe file writing.</description>

  <dependencies>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
      <version>2.22.0</version>
    </dependency>
  </dependencies>
</project>
