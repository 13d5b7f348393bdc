package io.lazylog.weaver;

import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.plan.LocatedCall;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.plan.Verdict;
import io.lazylog.weaver.trace.select.SelectedMethods;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What is to become of one class. It holds the bytes that it was made for, and never changes. */
public final class ClassPlan {
  public final ClassFile file;

  /** In the order of the class file. */
  public final List<Statement> statements;

  /** It was woven ahead of time, so its statements were not looked at again. */
  public final boolean isWoven;

  /** The calls that are to be made on a twin of their logger. */
  public final List<LocatedCall> located;

  /** Null if no method is traced. */
  final @Nullable SelectedMethods traced;

  ClassPlan(
      ClassFile file,
      List<Statement> statements,
      List<LocatedCall> located,
      @Nullable SelectedMethods traced,
      boolean isWoven) {
    this.file = file;
    this.statements = Collections.unmodifiableList(statements);
    this.located = located;
    this.traced = traced;
    this.isWoven = isWoven;
  }

  public int count(Verdict verdict) {
    int count = 0;
    for (Statement statement : statements) {
      count += statement.verdict == verdict ? 1 : 0;
    }
    return count;
  }

  /** The same plan, with each statement judged anew. */
  ClassPlan with(UnaryOperator<Statement> judge) {
    List<Statement> judged = new ArrayList<>(statements);
    judged.replaceAll(judge);
    return new ClassPlan(file, judged, located, traced, isWoven);
  }
}
