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
import java.util.List;

/** Runs the agent's own processor over class files, and keeps the verdicts instead of the bytes. */
final class Scan {
  private Scan() {}

  static ScanResult run(List<Path> paths, List<Path> libraries, Options options) {
    ScanResult result = new ScanResult();
    try (InputInventory inventory = new InputInventory(result)) {
      paths.forEach(inventory::add);
      List<InputFile> listed = new ArrayList<>(inventory.classFiles);
      libraries.forEach(inventory::add);
      ClassProcessor processor = new ClassProcessor(options, inventory, inventory.aopFiles, true);
      Progress progress = new Progress(listed.size());
      for (InputFile input : listed) {
        scan(input, inventory, processor, result);
        progress.step();
      }
      progress.finish();
      if (processor.configuration().isBroken()) {
        result.problems.add("an aop.xml is broken, so the agent would leave these classes alone");
        result.classes = 0;
      }
      UnmatchedScopes.report(inventory::classNames);
    }
    result.statements.sort(
        Comparator.comparing((Statement statement) -> statement.location.className)
            .thenComparingInt(statement -> statement.location.line));
    return result;
  }

  private static void scan(
      InputFile input, InputInventory inventory, ClassProcessor processor, ScanResult result) {
    try {
      byte[] bytes = inventory.readClass(input);
      if (bytes == null) {
        return;
      }
      ConstantPool pool = new ConstantPool(bytes);
      // Walking the members finds a file that is cut off after its constant pool.
      new RawMethods(pool).requireComplete();
      ClassOutcome outcome =
          UntouchableClasses.covers(pool.className()) ? null : processor.process(pool);
      result.classes++;
      if (outcome != null) {
        result.statements.addAll(outcome.statements);
        result.tracedMethods.addAll(outcome.tracedMethods);
      }
    } catch (IOException e) {
      result.problem(input.name, "skipped: " + e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      String cause =
          e instanceof IllegalArgumentException && e.getMessage() != null
              ? e.getMessage()
              : "the class file is corrupt or cut off";
      result.problem(input.name, "skipped: " + cause);
    }
  }
}
