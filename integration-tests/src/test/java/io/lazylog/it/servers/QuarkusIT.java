package io.lazylog.it.servers;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Maven;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A Quarkus application as a fast-jar, whose launcher names the log manager only in its main. */
class QuarkusIT extends TracedServerChecks {
  private Path jar;

  QuarkusIT() {
    super("io.quarkus..*", "getApplicationScopedDelegate");
  }

  @BeforeAll
  void buildTheApplication() {
    Path project = Project.scratch("quarkus");
    Io.entries("", Program.sources("quarkus"))
        .forEach((path, bytes) -> Io.write(project.resolve(path), bytes));
    Maven.run(project, Map.of(), "-Dquarkus.analytics.disabled=true", "package").succeeded();
    jar = project.resolve("target/quarkus-app/quarkus-run.jar");
  }

  @Test
  void theStaticLogIsSkippedWithAnyNumberOfArguments() {
    assertThat(savings().findValuesAsText("class")).filteredOn("audit.Audit"::equals).hasSize(3);
  }

  @Override
  ServerRun run(Jvm jvm) {
    return ServerRun.of(
        jvm.command("-jar", jar.toString()), "Listening on", Pattern.compile("Installed features"));
  }
}
