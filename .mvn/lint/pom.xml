<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent and nothing depends on it, so Maven runs it while the core compiles. -->
  <groupId>org.stratawave</groupId>
  <artifactId>stratawave-lint</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <name>stratawave lint</name>
  <description>Checks the Groovy of every module.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <!-- CodeNarc runs on Groovy 4, so it gets a class path of its own. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>codenarc</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <taskdef name="codenarc" classname="org.codenarc.ant.CodeNarcTask"/>
                <!-- failOnError: a file that CodeNarc cannot parse would otherwise pass. -->
                <codenarc ruleSetFiles="file:${project.basedir}/codenarc.groovy" failOnError="true"
                          maxPriority1Violations="0" maxPriority2Violations="0" maxPriority3Violations="0">
                  <report type="console"/>
                  <fileset dir="${project.basedir}/../.." includes="**/src/*/groovy/**/*.groovy"/>
                </codenarc>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.codenarc</groupId>
            <artifactId>CodeNarc</artifactId>
            <version>3.7.0-groovy-4.0</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
