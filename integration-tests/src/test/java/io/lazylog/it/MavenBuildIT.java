package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Maven;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A Maven build under the agent: its own SLF4J provider, Plexus and a plugin's {@code Log}. */
class MavenBuildIT {
  @Test
  void skipsStatementsAndLogsTheSame() {
    Path project = Project.scratch("maven");
    Io.write(
        project.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.acme</groupId>
          <artifactId>shop</artifactId>
          <version>1</version>
          <properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
        </project>
        """);
    Io.write(project.resolve("src/main/resources/shop.txt"), "shop");
    // The first run may have to download the plugin.
    build(project, "");
    Run plain = build(project, "");
    Run lazy = build(project, "-javaagent:" + Project.AGENT + "=report=skips.json");

    assertThat(lazy.err()).isEqualTo(plain.err());
    assertThat(withoutTimes(lazy)).isEqualTo(withoutTimes(plain));
    assertThat(Io.json(Io.read(project.resolve("skips.json"))).findValuesAsText("class"))
        .anyMatch(name -> name.startsWith("org.apache.maven.shared.filtering."))
        .anyMatch(name -> name.startsWith("org.apache.maven.plugin."));
  }

  private static Run build(Path project, String options) {
    return Maven.run(
            project,
            Map.of("MAVEN_OPTS", options),
            "org.apache.maven.plugins:maven-resources-plugin:3.3.1:resources")
        .succeeded();
  }

  private static List<String> withoutTimes(Run run) {
    return run.lines().stream()
        .filter(line -> !line.matches(".*(Total time|Finished at):.*"))
        .toList();
  }
}
