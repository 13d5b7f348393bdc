package io.lazylog.agent.profile.costs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lazylog.agent.input.ClassIndex;
import io.lazylog.agent.input.Container;
import io.lazylog.agent.input.InputFile;
import io.lazylog.agent.input.Scratch;
import io.lazylog.agent.input.Walker;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.options.Option;
import io.lazylog.weaver.ClassPlan;
import io.lazylog.weaver.Planner;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.RawMethods;
import io.lazylog.weaver.config.UntouchableClasses;
import io.lazylog.weaver.locate.TwinEraser;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.plan.Statement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The jars that were profiled. A class is planned when a sample first touches it. */
public final class Program implements AutoCloseable {
  private final ClassIndex index = new ClassIndex();
  private final Walker walker;
  private final Planner planner;
  final SampledFilters filters;
  private final UnknownLoggerCalls unknownLoggers;
  private final BiConsumer<String, String> problems;
  private final Map<String, @Nullable SampledClass> sampled = new HashMap<>();
  private final Set<String> locatable = new HashSet<>();

  /** Takes the agent's options as {@code key=value}. Each problem is a place and a cause. */
  public Program(
      List<Path> paths, List<String> pairs, Scratch scratch, BiConsumer<String, String> problems)
      throws BadOption {
    this.problems = problems;
    List<String> own = new ArrayList<>(pairs);
    own.removeIf(pair -> pair.startsWith("tracing=") || Option.LOCATION.equals(Option.named(pair)));
    own.add("tracing=off");
    own.add("location=*");
    Options options = Options.of(own);
    filters = new SampledFilters(options);
    walker = new Walker(scratch, problems);
    for (Path path : paths) {
      Container container = walker.walk(path);
      if (container != null) {
        index.add(container);
      }
    }
    planner = new Planner(options, index, index.aopFiles);
    unknownLoggers = new UnknownLoggerCalls(planner, index);
    if (planner.configuration.isBroken()) {
      problems.accept("aop.xml", "one is broken, so the agent would leave these classes alone");
    }
  }

  public boolean isUsable() {
    return !index.classFiles.isEmpty() && !planner.configuration.isBroken();
  }

  @Override
  public void close() {
    walker.close();
  }

  /** Whether {@code location} would cover a statement of a class that has been asked for. */
  boolean mayLocate(Statement statement) {
    return locatable.contains(statement.location.toString());
  }

  /** Null if no jar has it, it cannot be read, or lazylog never touches it. */
  @Nullable SampledClass classNamed(String internalName) {
    if (!sampled.containsKey(internalName)) {
      InputFile input = UntouchableClasses.covers(internalName) ? null : index.fileOf(internalName);
      sampled.put(internalName, input == null ? null : plan(input));
    }
    return sampled.get(internalName);
  }

  private @Nullable SampledClass plan(InputFile input) {
    try {
      byte[] bytes = input.read();
      ConstantPool pool = new ConstantPool(bytes);
      new RawMethods(pool).requireComplete();
      boolean isWoven = pool.mentions(WovenFormat.ENTRY_CLASS);
      pool = isWoven ? new ConstantPool(asIfUnwoven(bytes)) : pool;
      boolean isLocated = isWoven && pool.mentions(WovenFormat.nameOf(Link.LOCATE));
      ClassPlan plan =
          planner.analyseInFull(isLocated ? new ConstantPool(TwinEraser.erase(pool)) : pool);
      List<Statement> statements = new ArrayList<>();
      if (plan != null) {
        statements.addAll(planner.review(plan).statements);
        statements.addAll(unknownLoggers.in(plan));
        if (!isLocated) {
          plan.located.forEach(call -> locatable.add(call.location.toString()));
        }
      }
      return new SampledClass(new ClassFile(pool), statements, isWoven);
    } catch (IOException e) {
      problems.accept(input.name(), "skipped: " + e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      problems.accept(input.name(), "skipped: the class file is corrupt or cut off");
    }
    return null;
  }

  /**
   * The planner passes over a woven class, but samples need the ranges of its statements. With the
   * run time renamed, its guards are ordinary code, and no offset changes.
   */
  private static byte[] asIfUnwoven(byte[] bytes) {
    String entry = WovenFormat.ENTRY_CLASS;
    String other = entry.substring(0, entry.length() - 1) + "_";
    return new String(bytes, ISO_8859_1).replace(entry, other).getBytes(ISO_8859_1);
  }
}
