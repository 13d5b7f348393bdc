package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;

/** A Spark job whose executors are JVMs of their own. */
@Tag("cluster")
class SparkIT {
  @OnEachJdk
  void sparkExecutors(Jdk jdk) {
    Program job = Program.compile("spark", "org.apache.spark:spark-core_2.13:4.3.0");
    Path home = Project.scratch("spark");
    Io.write(home.resolve("RELEASE"), "");
    Path jars = Io.get(() -> Files.createDirectory(home.resolve("jars")));
    job.libraries()
        .forEach(
            jar ->
                Io.get(
                    () ->
                        Files.createSymbolicLink(
                            jars.resolve(jar.getParent().hashCode() + "-" + jar.getFileName()),
                            jar)));
    String executorFlags =
        "-javaagent:"
            + Project.AGENT
            + " -Dlog4j2.configurationFile="
            + Program.sources("logging-config").resolve("log4j2.xml");

    Run run =
        job.jvm(jdk)
            .env("SPARK_HOME", home.toString())
            .env("SPARK_SCALA_VERSION", "2.13")
            .env("SPARK_LOCAL_IP", "127.0.0.1")
            .env("JAVA_HOME", jdk.home().toString())
            .flags(
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/jdk.internal.ref=ALL-UNNAMED")
            .flags(
                "-Dlevel=error",
                "-Dspark.executor.extraJavaOptions=" + executorFlags,
                "-Dspark.executor.extraClassPath=" + job.classes())
            .run("job.Squares")
            .succeeded();

    String executorOutput =
        Io.filesUnder(home.resolve("work")).stream().map(Io::read).collect(Collectors.joining());
    assertThat(run.lines()).contains("sum 30");
    assertThat(executorOutput)
        .contains("INFO Enter square(n=4)", "INFO Exit square: 16")
        .doesNotContain("evaluated", "[lazylog]");
  }
}
