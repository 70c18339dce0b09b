<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cordon</groupId>
    <artifactId>cordon</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>cordon-geo</artifactId>
  <description>Boundaries, neighbours, projections and zone maps</description>

  <dependencies>
    <dependency>
      <groupId>org.cordon</groupId>
      <artifactId>cordon-regions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
    <dependency>
      <groupId>org.cordon</groupId>
      <artifactId>geotools-wrapper</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
