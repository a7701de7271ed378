<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>i750</groupId>
    <artifactId>i750-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>i750-lsp-server</artifactId>
  <description>The language server and the debug adapter.</description>

  <dependencies>
    <dependency>
      <groupId>i750</groupId>
      <artifactId>i750-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>i750</groupId>
      <artifactId>i750-editor</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>i750</groupId>
      <artifactId>i750-debugger</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j.debug</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>
</project>
