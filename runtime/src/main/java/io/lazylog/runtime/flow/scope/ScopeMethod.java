package io.lazylog.runtime.flow.scope;

import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.backend.Backends;
import io.lazylog.runtime.capture.Tap;
import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.FlowMessages;
import io.lazylog.runtime.flow.call.ScopeSpec;
import io.lazylog.runtime.logger.Backend;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.options.RunOptions;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A method whose calls are scopes. */
public final class ScopeMethod {
  /** Their own loggers are seldom what a user wants to hear. */
  private static final Pattern FRAMEWORK =
      Pattern.compile(
          "(jakarta|javax|reactor|org\\.(springframework|eclipse\\.jetty|glassfish|jboss|quartz"
              + "|apache\\.(catalina|tomcat|coyote|jasper|cxf|camel))"
              + "|io\\.(netty|undertow|grpc|vertx|micronaut|quarkus|ktor|javalin|helidon))\\..*");

  final Scopes scopes;
  final Choice choice;
  final String className;
  private final Class<?> owner;
  private final FlowMessages messages;
  private final long slowNanos;
  private volatile @Nullable WeakReference<Tap> checked;

  public ScopeMethod(
      ScopeSpec spec, String className, Class<?> owner, FlowMessages messages, RunOptions options) {
    this.className = className;
    this.owner = owner;
    this.messages = messages;
    scopes = Scopes.start(options);
    List<String> loggers =
        spec.loggers.isEmpty() ? options.get(Option.DEBUG_LOGGERS) : spec.loggers;
    if (loggers.isEmpty()) {
      loggers =
          Collections.singletonList(ownPackageOf(spec.heir.isEmpty() ? className : spec.heir));
    }
    choice =
        scopes.share(
            new Choice(loggers, spec.level != null ? spec.level : options.get(Option.DEBUG_LEVEL)));
    slowNanos =
        spec.slowMillis >= 0
            ? TimeUnit.MILLISECONDS.toNanos(spec.slowMillis)
            : options.has(Option.DEBUG_SLOWER_THAN) ? options.get(Option.DEBUG_SLOWER_THAN) : -1;
  }

  /**
   * Null if nothing can be held. The supplier starts the logging library if it may, and gives the
   * class's logger there.
   */
  public @Nullable CallListener open(Supplier<@Nullable Object> ownLogger) throws Throwable {
    Stay around = scopes.currentStay();
    if (around != null && around.scope.isOpen()) {
      return new ScopeListener(this, around.with(choice), null, null);
    }
    if (scopes.hasStopped()) {
      return null;
    }
    // A servlet's class may be the container's, and the back end the web application's.
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Tap tap = tapFor(loader);
    if (tap == null) {
      Object logger = ownLogger.get();
      Object backEnd = logger == null ? null : Backends.innermost(logger);
      tap = backEnd == null ? null : tapAfterStart(backEnd, loader);
    }
    if (tap == null) {
      return null;
    }
    sayWhatWouldDrop(tap, loader);
    return new ScopeListener(this, newStay(), tap, loader);
  }

  Stay newStay() {
    return new Stay(new Scope(scopes.maxEvents, scopes.budget), choice, null);
  }

  /** Null if the call has not failed. */
  @Nullable Supplier<String> failureLine(
      @Nullable Object[] arguments,
      @Nullable Throwable thrown,
      @Nullable String errorOf,
      long nanos) {
    boolean isSlow = slowNanos >= 0 && nanos > slowNanos;
    if (thrown == null && errorOf == null && !isSlow) {
      return null;
    }
    return () -> {
      StringBuilder line =
          new StringBuilder("Failed ")
              .append(messages.name())
              .append('(')
              .append(messages.argumentsIn(messages.entry(0, arguments, null), 0))
              .append(") after ")
              .append(FlowMessages.millis(nanos))
              .append(" ms: ");
      if (thrown != null) {
        messages.renderer.append(line.append("it threw "), thrown);
      } else if (errorOf != null) {
        line.append(Text.oneLine(errorOf)).append(" logged an error");
      } else {
        line.append("it was slower than ").append(FlowMessages.millis(slowNanos)).append(" ms");
      }
      return line.toString();
    };
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Tap tapFor(@Nullable ClassLoader context) throws ReflectiveOperationException {
    Tap ofContext = scopes.backEnds.tapAllOf(context);
    Tap own =
        owner.getClassLoader() == context ? null : scopes.backEnds.tapAllOf(owner.getClassLoader());
    return ofContext != null ? ofContext : own;
  }

  private @Nullable Tap tapAfterStart(Object logger, @Nullable ClassLoader loader)
      throws Throwable {
    ClassInitialisation.noteInUse(logger.getClass());
    Tap tap = tapFor(loader);
    if (tap == null
        && Backends.of(logger.getClass()).obstacle(logger) != Backend.PASSING_OBSTACLE) {
      Console.sayOnce(
          "debugOnFailure holds nothing: it needs Log4j 2 or Logback, and the program logs through "
              + logger.getClass().getName());
    }
    return tap;
  }

  private void sayWhatWouldDrop(Tap tap, @Nullable ClassLoader loader) {
    WeakReference<Tap> known = checked;
    if (known != null && known.get() != null) {
      return;
    }
    checked = new WeakReference<>(tap);
    Set<String> droppers = new LinkedHashSet<>();
    for (String logger : choice.loggers) {
      droppers.addAll(tap.outletFor(loader).thresholdsAbove(logger, choice.finest));
    }
    if (!droppers.isEmpty()) {
      Console.sayOnce(
          "debugOnFailure holds "
              + choice.finest
              + " events, but a threshold would drop them in "
              + String.join(" and ", droppers)
              + "; lower it to see them there");
    }
  }

  private static String ownPackageOf(String className) {
    String name = className.substring(0, Math.max(0, className.lastIndexOf('.')));
    if (FRAMEWORK.matcher(className).matches()) {
      Console.sayOnce(
          "debugOnFailure holds only the loggers under "
              + name
              + ", which are a framework's; name your own, as in debugLoggers=com.acme");
    }
    return name;
  }
}
