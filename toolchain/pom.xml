<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>i750</groupId>
    <artifactId>i750-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>i750-toolchain</artifactId>
  <description>What every front end needs, and the public Java API.</description>

  <dependencies>
    <dependency>
      <groupId>i750</groupId>
      <artifactId>i750-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>i750</groupId>
      <artifactId>i750-linker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>i750</groupId>
      <artifactId>i750-compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>i750</groupId>
      <artifactId>i750-host</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../samples/indeo2</directory>
        <targetPath>samples/indeo2</targetPath>
        <includes>
          <include>indeo2.uc</include>
          <include>tables.txt</include>
        </includes>
      </resource>
    </resources>
  </build>

  <profiles>
    <!-- The class path for .ci/mutants. -->
    <profile>
      <id>mutants</id>
      <dependencies>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-command-line</artifactId>
          <version>1.25.9</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-junit5-plugin</artifactId>
          <version>1.2.3</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.junit.platform</groupId>
          <artifactId>junit-platform-launcher</artifactId>
          <version>1.14.4</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>

    <!-- The public API's Javadoc, as a jar and for the archive. -->
    <profile>
      <id>dist</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <subpackages>i750.api</subpackages>
                  <doctitle>i750 ${project.version}</doctitle>
                  <windowtitle>i750 ${project.version}</windowtitle>
                  <bottom>MIT licence</bottom>
                  <doclint>all,-missing</doclint>
                  <detectOfflineLinks>false</detectOfflineLinks>
                  <quiet>true</quiet>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
