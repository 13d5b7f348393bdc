package io.lazylog.agent.scan;

import io.lazylog.weaver.ClassOutcome;
import io.lazylog.weaver.ClassProcessor;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.RawMethods;
import io.lazylog.weaver.config.UntouchableClasses;
import io.lazylog.weaver.defer.Statement;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.scope.UnmatchedScopes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the agent's own processor over class files, and keeps the verdicts. */
public final class Scan implements AutoCloseable {
  public final ScanResult result = new ScanResult();

  private final InputInventory inventory = new InputInventory(result);
  private final List<InputFile> listed;
  private final Set<String> listedNames = new HashSet<>();
  private final ClassProcessor processor;
  private final Progress progress;

  /** The libraries are consulted, but not listed. */
  public Scan(List<Path> paths, List<Path> libraries, Options options) {
    paths.forEach(inventory::add);
    listed = new ArrayList<>(inventory.classFiles);
    listed.forEach(file -> listedNames.add(file.name));
    result.classes = listed.size();
    result.isOfWeaving = options.isAheadOfTime;
    libraries.forEach(inventory::add);
    processor = new ClassProcessor(options, inventory, inventory.aopFiles, true);
    progress = new Progress(options.isAheadOfTime ? "woven" : "scanned", listed.size());
  }

  static ScanResult run(List<Path> paths, List<Path> libraries, Options options) {
    try (Scan scan = new Scan(paths, libraries, options)) {
      scan.listed.forEach(scan::process);
      return scan.finish();
    }
  }

  /**
   * Null if there is nothing to do, or it cannot be read. A class for another Java version than
   * this one is not listed.
   */
  public @Nullable ClassOutcome process(InputFile input) {
    boolean isListed = listedNames.contains(input.name);
    try {
      byte[] bytes = inventory.readClass(input);
      if (bytes != null) {
        ConstantPool pool = new ConstantPool(bytes);
        // Walking the members finds a file that is cut off after its constant pool.
        new RawMethods(pool).requireComplete();
        ClassOutcome outcome =
            UntouchableClasses.covers(pool.className()) ? null : processor.process(pool);
        if (outcome != null && isListed) {
          result.add(input.name, outcome);
        }
        return outcome;
      }
    } catch (IOException e) {
      result.problem(input.name, "skipped: " + e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      String cause =
          e instanceof IllegalArgumentException && e.getMessage() != null
              ? e.getMessage()
              : "the class file is corrupt or cut off";
      result.problem(input.name, "skipped: " + cause);
    } finally {
      progress.step(isListed ? 1 : 0);
    }
    result.classes -= isListed ? 1 : 0;
    return null;
  }

  /**
   * Whether a limit or a broken {@code aop.xml} has kept it from seeing everything, which has then
   * been said.
   */
  public boolean isCutShort() {
    return inventory.hasHitALimit() || processor.configuration().isBroken();
  }

  /** A class that the analysis looked for in vain, if there was one. */
  public @Nullable String missingClass() {
    return inventory.firstMissing;
  }

  public ScanResult finish() {
    progress.finish();
    if (processor.configuration().isBroken()) {
      result.problems.add("an aop.xml is broken, so the agent would leave these classes alone");
      result.classes = 0;
    }
    UnmatchedScopes.report(inventory::classNames);
    result.statements.sort(
        Comparator.comparing((Statement statement) -> statement.location.className)
            .thenComparingInt(statement -> statement.location.line));
    return result;
  }

  @Override
  public void close() {
    progress.finish();
    inventory.close();
  }
}
