<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cordon</groupId>
    <artifactId>cordon</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>geotools-wrapper</artifactId>
  <description>The projections of GeoTools 33.1 and what they need, without JAI, the EPSG dataset or the rest of its wrapper</description>

  <licenses>
    <license>
      <name>GNU Lesser General Public License v2.1</name>
      <comments>CREDITS.md lists the other libraries in this jar.</comments>
    </license>
  </licenses>

  <build>
    <plugins>
      <!-- The whole wrapper is no dependency, so nothing that uses this jar gets it. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.datasyslab</groupId>
                  <artifactId>geotools-wrapper</artifactId>
                  <version>1.8.0-33.1</version>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <includes>
                org/geotools/api/**, org/geotools/referencing/**, org/geotools/metadata/**, org/geotools/util/**,
                org/geotools/parameter/**, org/geotools/measure/**, org/geotools/geometry/**,
                javax/measure/**, si/uom/**, systems/uom/**, tech/units/**, tech/uom/**,
                META-INF/services/javax.measure.*, META-INF/services/tech.units.*,
                org/ejml/**, pabeles/**,
                javax/annotation/**, jakarta/inject/**, org/apiguardian/**, META-INF/LICENSE.md, META-INF/NOTICE.md
              </includes>
              <excludes>**/epsg/**, **/EGM180.nor</excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
