package io.lazylog.runtime.flow.call;

import io.lazylog.runtime.link.SiteData;
import io.lazylog.runtime.logger.Severity;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the class file says about a traced method. */
public final class MethodSpec {
  /** In {@link #parameters}, follows the name of a parameter whose value is hidden. */
  public static final String REDACTED = "/";

  /** How the exit event shows the result. */
  public enum Result {
    SHOWN,
    REDACTED,
    OMITTED
  }

  public String name = "";

  /**
   * The interface that a generated class stands in for, whose name its events then carry; else
   * empty.
   */
  public String proxyOf = "";

  public String sourceFile = "";
  public int line = -1;
  public List<String> parameters = Collections.emptyList();
  public boolean showsArguments = true;
  public Result result = Result.SHOWN;
  public Severity level = Severity.TRACE;
  public Severity exceptionLevel = Severity.ERROR;
  public Severity catchLevel = Severity.ERROR;
  public String logger = "";
  public long slowMillis = -1;
  public List<String> ignoredExceptions = Collections.emptyList();

  /** Of the {@code trace} command that takes its calls; -1 for the program's logger. */
  public int commandSlot = -1;

  /** Null unless its calls are scopes. It comes last, where an older run time ignores it. */
  public @Nullable ScopeSpec scope;

  /** Whether its class was woven ahead of time. */
  public boolean isWoven;

  /** Whether it is a suspend function. Only the weaver needs that, so it is not encoded. */
  public boolean suspends;

  public void hideParameter(int index) {
    if (!parameters.get(index).endsWith(REDACTED)) {
      parameters.set(index, parameters.get(index) + REDACTED);
    }
  }

  /**
   * Methods with the same key can share a table. That travels as one string constant in the traced
   * class, so that nothing outside the class refers to it or to its loader.
   */
  public String tableKey() {
    return level + (isAlwaysWatched() ? " watched " : " ") + proxyOf + ' ' + logger;
  }

  /** Whether its calls matter even while their level is off. */
  public boolean isAlwaysWatched() {
    return slowMillis >= 0 || scope != null;
  }

  public String encode(boolean isStored) {
    return SiteData.of(
            name,
            proxyOf,
            sourceFile,
            line,
            SiteData.ofAll(parameters),
            showsArguments,
            result,
            level,
            exceptionLevel,
            catchLevel,
            slowMillis,
            SiteData.ofAll(ignoredExceptions),
            commandSlot,
            isStored,
            logger)
        + (scope == null ? "" : SiteData.of(scope.encode()));
  }

  public static MethodSpec decode(String encoded) {
    Iterator<String> fields = SiteData.fieldsOf(encoded).iterator();
    MethodSpec spec = new MethodSpec();
    spec.name = fields.next();
    spec.proxyOf = fields.next();
    spec.sourceFile = fields.next();
    spec.line = Integer.parseInt(fields.next());
    spec.parameters = SiteData.fieldsOf(fields.next());
    spec.showsArguments = Boolean.parseBoolean(fields.next());
    spec.result = Result.valueOf(fields.next());
    spec.level = Severity.valueOf(fields.next());
    spec.exceptionLevel = Severity.valueOf(fields.next());
    spec.catchLevel = Severity.valueOf(fields.next());
    spec.slowMillis = Long.parseLong(fields.next());
    spec.ignoredExceptions = SiteData.fieldsOf(fields.next());
    spec.commandSlot = Integer.parseInt(fields.next());
    spec.isWoven = Boolean.parseBoolean(fields.next());
    spec.logger = fields.next();
    spec.scope = fields.hasNext() ? ScopeSpec.decode(fields.next()) : null;
    return spec;
  }
}
