package io.lazylog.it.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The Maven that runs this build, with its local repository. */
public final class Maven {
  private Maven() {}

  public static Run run(Path project, Map<String, String> environment, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + System.getProperty("maven.repo.local")));
    command.addAll(List.of(arguments));
    Map<String, String> withJdk = new HashMap<>(environment);
    withJdk.put("JAVA_HOME", Jdk.current().home().toString());
    return Run.of(command, withJdk, project);
  }
}
