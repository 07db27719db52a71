<!-- Only names the reference jar, so that Maven can fetch it and its dependencies. Nothing is built from this. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>lvspell</groupId>
  <artifactId>benchmarks</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>lv.ailab.morphology</groupId>
      <artifactId>morphology</artifactId>
      <version>2.5.10</version>
    </dependency>
  </dependencies>
</project>
