package io.lazylog.weaver.defer.calls;

import io.lazylog.runtime.guard.BuilderGate;
import io.lazylog.runtime.guard.GuardSpec;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.SiteData;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.proof.CalledMethod;
import io.lazylog.weaver.api.LevelNames;
import io.lazylog.weaver.plan.LoggerKind;
import io.lazylog.weaver.script.DynamicCall;
import io.lazylog.weaver.script.ScriptLanguage;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * A method that logs, and the test that tells whether it would. The test reads the call's first
 * operands, its <i>head</i>, which are always evaluated; the rest can be skipped.
 */
public final class LogCall {
  public final Link test;
  public final String spec;
  public final List<Type> head;

  /** A level's name, or {@link LevelCheck#GIVEN}. */
  public final String level;

  /** Null for a facade, a wrapper or a builder. */
  public final @Nullable LevelCheck check;

  /** Null unless the call is a dynamic one. */
  public final @Nullable ScriptLanguage language;

  /** The names of the checks without parameters that a wrapper makes on its own class. */
  public final Set<String> ownChecks = new HashSet<>();

  private LogCall(
      Link test, String spec, List<Type> head, String level, @Nullable LevelCheck check) {
    this(test, spec, head, level, check, null);
  }

  private LogCall(
      Link test,
      String spec,
      List<Type> head,
      String level,
      @Nullable LevelCheck check,
      @Nullable ScriptLanguage language) {
    this.test = test;
    this.spec = spec;
    this.head = head;
    this.level = level;
    this.check = check;
    this.language = language;
  }

  static LogCall of(LevelCheck check, String owner, String name, String descriptor) {
    return new LogCall(
        Link.MAY_LOG,
        specOf(check, owner, name, descriptor),
        objects(check.operands()),
        check.level,
        check);
  }

  /** Names the method too, which is read if the logger turns out to be of no declared library. */
  static String specOf(LevelCheck check, String owner, String name, String descriptor) {
    return GuardSpec.encode(
        check,
        check.api.isStaticFormatter(owner)
            ? null
            : new CalledMethod(
                owner,
                name,
                descriptor,
                false,
                0,
                check.takesLevel() ? 1 : -1,
                check.takesMarker() ? check.operands() - 1 : -1));
  }

  static LogCall ofFacade(CalledMethod method, List<Type> head) {
    String level = LevelNames.levelIn(method.name);
    return new LogCall(
        method.isStatic ? Link.MAY_ACT : Link.MAY_LOG,
        method.isStatic ? method.encode() : GuardSpec.encode(null, method),
        head,
        level == null ? LevelCheck.GIVEN : level,
        null);
  }

  public static LogCall ofBuilder(boolean lastLink) {
    return new LogCall(
        Link.MAY_BUILD, lastLink ? BuilderGate.LAST_LINK : "", objects(1), LevelCheck.GIVEN, null);
  }

  static LogCall ofDeclared(String name, String spec, List<Type> head) {
    String level = LevelNames.levelIn(name);
    return new LogCall(Link.MAY_PASS, spec, head, level == null ? "CUSTOM" : level, null);
  }

  public static LogCall ofScript(ScriptLanguage language, String spec, DynamicCall call) {
    String level = call.name.equals("critical") ? "FATAL" : call.name.toUpperCase(Locale.ROOT);
    return new LogCall(Link.MAY_SEND, spec, objects(call.receiverSlots), level, null, language);
  }

  /** A facade's test is of the receiver's own method, so no class below may override it. */
  LogCall onSuper(String superclass, String name) {
    String unlessOverridden =
        SiteData.of(superclass, "if", "inherits", superclass, name, "object", 0)
            + SiteData.of("mayLog", spec, "object", 0, "object", 1, "object", 2)
            + SiteData.of("int", 1);
    LogCall call = ofDeclared(name, unlessOverridden, head);
    call.ownChecks.addAll(ownChecks);
    return call;
  }

  public LoggerKind kind() {
    switch (test) {
      case MAY_BUILD:
        return LoggerKind.BUILDER;
      case MAY_PASS:
        return LoggerKind.WRAPPER;
      case MAY_SEND:
        return LoggerKind.SCRIPT;
      default:
        return isFacade() ? LoggerKind.FACADE : LoggerKind.API;
    }
  }

  public boolean isFacade() {
    return check == null && (test == Link.MAY_LOG || test == Link.MAY_ACT);
  }

  /** Which head value is the test's n-th operand; -1 for none. */
  public int headIndexOf(int operand) {
    if (language != null) {
      // Before version 4, Groovy puts a call site beneath the receiver.
      return operand == 0 ? head.size() - 1 : -1;
    }
    if (check == null || operand == 0) {
      return operand < head.size() ? operand : -1;
    }
    return (operand == 1 ? check.takesLevel() : check.takesMarker())
        ? Math.min(operand, head.size() - 1)
        : -1;
  }

  private static List<Type> objects(int count) {
    return Collections.nCopies(count, Type.getObjectType("java/lang/Object"));
  }
}
