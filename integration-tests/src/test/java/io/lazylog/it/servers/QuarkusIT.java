package io.lazylog.it.servers;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;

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
    List<String> maven =
        List.of(
            Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
            "-Dquarkus.analytics.disabled=true",
            "package");
    Run.of(maven, Map.of("JAVA_HOME", Jdk.current().home().toString()), project).succeeded();
    jar = project.resolve("target/quarkus-app/quarkus-run.jar");
  }

  @Override
  ServerRun run(Jvm jvm) {
    return ServerRun.of(
        jvm.command("-jar", jar.toString()), "Listening on", Pattern.compile("Installed features"));
  }
}
