package io.lazylog.benchmarks;

import static io.lazylog.benchmarks.Alternation.alternate;
import static io.lazylog.benchmarks.Alternation.compile;
import static io.lazylog.benchmarks.Alternation.jvm;
import static io.lazylog.benchmarks.Alternation.row;
import static io.lazylog.benchmarks.Alternation.withoutAndWithAgent;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lazylog.benchmarks.Alternation.Sample;
import io.lazylog.it.support.BootJar;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Weave;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Start-up, scaling, BioJava and scan. */
final class Programs {
  private Programs() {}

  static void startup() {
    String jar = bootJar().toString();
    Program quiet = compile("quiet", List.of());
    Map<String, byte[]> entries = Io.entries("", quiet.classes());
    entries.put("META-INF/MANIFEST.MF", "Premain-Class: quiet.Nothing\n".getBytes(UTF_8));
    String emptyAgent =
        "-javaagent:" + Io.zip(Project.scratch("empty").resolve("empty.jar"), entries);
    List<List<Sample>> boot =
        alternate(
            15,
            List.of(
                jvm().command("-jar", jar),
                jvm().agent().command("-jar", jar),
                jvm().agent("trace=shop.web..*").command("-jar", jar),
                jvm().flags(emptyAgent).command("-jar", jar)));
    List<List<Sample>> small =
        alternate(
            41,
            List.of(
                jvm(quiet).flags(emptyAgent).command("quiet.Nothing"),
                jvm(quiet).agent().command("quiet.Nothing")));

    Table.header("Start-up", "With the agent", "Baseline", "Ratio");
    row("Spring Boot, wall time", "ms", boot.get(1), boot.get(0), Sample::millis);
    row("One package traced, wall time", "ms", boot.get(2), boot.get(0), Sample::millis);
    row("An empty agent instead, wall time", "ms", boot.get(3), boot.get(0), Sample::millis);
    row(
        "Peak memory, against an empty agent",
        "MB",
        boot.get(1),
        boot.get(3),
        sample -> sample.number(1) / 1024);
    row("No logging, against an empty agent", "ms", small.get(1), small.get(0), Sample::millis);
  }

  static void wovenStartup() {
    Path original = bootJar();
    String woven = Weave.of(original).toString();
    String traced = Weave.of(original, "--trace=shop.web..*").toString();
    List<List<Sample>> runs =
        alternate(
            21,
            List.of(
                jvm().command("-jar", original.toString()),
                jvm().command("-jar", woven),
                jvm().command("-jar", traced)));
    List<List<Sample>> cached =
        alternate(21, List.of(fromAotCache(original), fromAotCache(Path.of(traced))));

    Table.header("Spring Boot start-up, no agent", "Woven", "Original", "Ratio");
    row("Wall time", "ms", runs.get(1), runs.get(0), Sample::millis);
    row("One package traced", "ms", runs.get(2), runs.get(0), Sample::millis);
    row(
        "The same from an AOT cache, on JDK 25",
        "ms",
        cached.get(1),
        cached.get(0),
        Sample::millis);
  }

  private static Path bootJar() {
    return BootJar.of(
        compile("boot", Libraries.resolve(BootJar.starter("webmvc"), BootJar.starter("actuator"))),
        "shop.Application");
  }

  /** The cache takes only plain jars, so a Boot jar is unpacked. */
  private static List<String> fromAotCache(Path bootJar) {
    Path directory = Project.scratch("aot");
    List<Path> jars = new ArrayList<>();
    try (java.nio.file.FileSystem inside = FileSystems.newFileSystem(bootJar)) {
      jars.add(
          Io.zip(directory.resolve("app.jar"), Io.entries("", inside.getPath("BOOT-INF/classes"))));
      Io.entries("", inside.getPath("BOOT-INF/lib"))
          .forEach((name, bytes) -> jars.add(Io.write(directory.resolve(name), bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Supplier<Jvm> jvm = () -> new Jvm(Jdk.require(25)).withDefaultFlags().classPath(jars);
    jvm.get()
        .flags("-XX:AOTCacheOutput=" + directory.resolve("app.aot"))
        .run("shop.Application")
        .succeeded();
    return jvm.get()
        .flags("-XX:AOTMode=on", "-XX:AOTCache=" + directory.resolve("app.aot"))
        .command("shop.Application");
  }

  static void scaling() {
    List<List<Sample>> runs =
        alternate(
            5,
            Stream.of(
                    Generated.classes(500, 5),
                    Generated.classes(5000, 5),
                    Generated.classes(20, 150),
                    Generated.classes(20, 1500))
                .map(program -> jvm(program).agent().command("Main"))
                .toList());
    Table.header("Loading with the agent", "Ten times", "Once", "Ratio");
    row("5,000 classes against 500", "ms", runs.get(1), runs.get(0), sample -> sample.number(0));
    row(
        "1,500 statements in a method against 150",
        "ms",
        runs.get(3),
        runs.get(2),
        sample -> sample.number(0));

    System.out.println();
    Table.header("Hot method just below a limit of the JIT", "With the agent", "No agent", "Ratio");
    for (int limit : new int[] {35, 325, 8000}) {
      Program program = Generated.hotMethodBelow(limit);
      List<List<Sample>> pair = alternate(5, withoutAndWithAgent(program, "Main"));
      row(limit + " bytes", "ns", pair.get(1), pair.get(0), sample -> sample.number(0));
    }
  }

  static void biojava() {
    List<Path> libraries = new ArrayList<>(Libraries.resolve(Libraries.LOGBACK));
    Libraries.resolve("org.biojava:biojava-structure:5.0.2").stream()
        .filter(jar -> !jar.getFileName().toString().matches("(log4j|slf4j).*"))
        .forEach(libraries::add);
    Program program = compile("biojava", libraries);
    List<Path> woven = new ArrayList<>(libraries);
    woven.replaceAll(
        jar ->
            jar.getFileName().toString().startsWith("biojava-structure")
                ? Weave.of(jar, "--class-path", Jvm.join(libraries))
                : jar);
    woven.add(Project.RUNTIME);
    List<List<String>> commands = new ArrayList<>(withoutAndWithAgent(program, "protein.Helix"));
    commands.add(
        jvm(new Program(program.classes(), woven)).flags(Jmh.WARM_HEAP).command("protein.Helix"));
    List<List<Sample>> runs = alternate(5, commands);
    if (runs.stream().flatMap(List::stream).map(sample -> sample.words().get(0)).distinct().count()
        != 1) {
      throw new IllegalStateException("the results differ: " + runs);
    }
    Table.header("BioJava, with the same result", "Original", "With lazylog", "Speed-up");
    row("Under the agent", "ms", runs.get(0), runs.get(1), sample -> sample.number(1));
    row("Its jar woven, no agent", "ms", runs.get(0), runs.get(2), sample -> sample.number(1));
  }

  static void scan() {
    Object[] jars = Libraries.resolve("org.apache.spark:spark-core_2.13:4.3.0").toArray();
    List<String> command =
        jvm()
            .flags("-Xmx256m")
            .command(
                "-jar", Project.AGENT.toString(), "scan", "--format=json", "--output=scan.json");
    Stream.of(jars).map(Object::toString).forEach(command::add);
    long start = System.nanoTime();
    Run run = Run.of(command, Map.of(), Project.scratch("scan")).succeeded();
    double seconds = (System.nanoTime() - start) / 1e9;
    Table.header("Scan in a 256 MB heap", "Classes", "Seconds");
    Table.row(
        "Spark with its dependencies",
        Io.json(Io.read(run.directory().resolve("scan.json"))).at("/summary/classes"),
        Table.number(seconds));
  }
}
