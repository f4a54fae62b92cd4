<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.candlebench</groupId>
    <artifactId>candlebench-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>candlebench-indicators</artifactId>
  <description>Indicators, streams and parameter sweeps for any Java program</description>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>vectors-of-128-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>engines</groups>
              <argLine>${test.jvm.options} -XX:MaxVectorSize=16 -Dmost.lanes=2</argLine>
            </configuration>
          </execution>
          <execution>
            <id>vectors-of-256-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>engines</groups>
              <argLine>${test.jvm.options} -XX:MaxVectorSize=32 -Dmost.lanes=4</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmarks</id>
      <dependencies>
        <dependency>
          <groupId>com.tictactec</groupId>
          <artifactId>ta-lib</artifactId>
          <version>0.4.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.ta4j</groupId>
          <artifactId>ta4j-core</artifactId>
          <version>0.17</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
