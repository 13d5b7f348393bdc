package io.lazylog.runtime.flow;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.call.MethodSpec;
import io.lazylog.runtime.flow.call.ThreadFlow;
import io.lazylog.runtime.flow.log.EarlyEvents;
import io.lazylog.runtime.link.Format1;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.SiteData;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.sink.FlowSink;
import io.lazylog.runtime.sink.SinkChooser;
import io.lazylog.runtime.support.Background;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.EventLoops;
import io.lazylog.runtime.support.Handles;
import io.lazylog.runtime.support.Privileged;
import io.lazylog.runtime.watch.AnnouncedLevel;
import io.lazylog.runtime.watch.CompiledCode;
import io.lazylog.runtime.watch.LevelSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Opens the calls of the methods in one table, which share a class, a logger and a level. While
 * that level is known to be off its target is a constant null, and the JIT drops all the tracing.
 */
public final class OpeningSite extends LevelSite {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
  private static final MethodHandle CLOSED = Handles.of(LOOKUP, "closed");
  private static final MethodHandle OPEN = Handles.of(LOOKUP, "open");

  private static final ClassValue<Map<String, OpeningSite>> BY_CLASS =
      new ClassValue<Map<String, OpeningSite>>() {
        @Override
        protected Map<String, OpeningSite> computeValue(Class<?> owner) {
          return new ConcurrentHashMap<>();
        }
      };

  final Class<?> owner;
  private final List<String> table;
  private final @Nullable TracedMethod[] methods;
  private final MethodHandle open = OPEN.bindTo(this);
  private final AtomicBoolean isBound = new AtomicBoolean();
  private final AtomicBoolean isHandedOver = new AtomicBoolean();
  private @Nullable SinkChooser chooser;
  private volatile @Nullable FlowSink sink;

  private OpeningSite(Class<?> owner, String encodedTable) {
    super(Link.OPEN.type());
    this.owner = owner;
    table = SiteData.fieldsOf(Format1.methodTable(encodedTable));
    methods = new TracedMethod[table.size()];
    setTarget(open);
  }

  static OpeningSite of(Class<?> owner, String encodedTable) {
    Map<String, OpeningSite> sites = BY_CLASS.get(owner);
    OpeningSite site = sites.get(encodedTable);
    if (site == null) {
      sites.putIfAbsent(encodedTable, new OpeningSite(owner, encodedTable));
      site = requireNonNull(sites.get(encodedTable));
    }
    return site;
  }

  /** Lets go of all that is known of a class's traced methods, once it has its old code back. */
  public static void forget(Class<?> owner) {
    BY_CLASS.remove(owner);
  }

  TracedMethod method(int number) {
    TracedMethod method = methods[number];
    if (method == null) {
      synchronized (methods) {
        if (methods[number] == null) {
          methods[number] = new TracedMethod(this, MethodSpec.decode(table.get(number)));
        }
        method = methods[number];
      }
    }
    return requireNonNull(method);
  }

  /** A negative number stands for a call that a run-time test of the pointcut left out. */
  @Nullable Object open(int number) {
    return number < 0 ? null : method(number).open();
  }

  static @Nullable Object closed(int number) {
    CompiledCode.OF_TRACING.getTarget();
    return null;
  }

  /** Null while it is too early to touch the logging library. */
  @Nullable FlowSink sink(TracedMethod asking) {
    FlowSink known = sink;
    return known != null ? known : Privileged.get(() -> connect(asking));
  }

  private @Nullable FlowSink connect(TracedMethod asking) {
    MethodSpec spec = asking.spec;
    String loggerName = spec.logger.isEmpty() ? asking.className : spec.logger;
    // A race makes a second one, which does no harm.
    SinkChooser current = chooser == null ? new SinkChooser(loggerName, owner) : chooser;
    chooser = current;
    FlowSink found = current.connect();
    if (found == null) {
      if (EventLoops.isCurrent() && isHandedOver.compareAndSet(false, true)) {
        Background.submit(
            () -> ThreadFlow.current().quietly(asking.toString(), () -> connectLate(asking)));
      }
      return null;
    }
    if (isBound.compareAndSet(false, true)) {
      sink = found;
      if (!asking.isTimed) {
        bind(found, spec.level);
      }
      if (Console.isVerbose() && spec.scope == null && !asking.levelIsOn(found)) {
        for (int i = 0; i < methods.length; i++) {
          Console.explain(
              method(i) + " is traced, but " + spec.level + " is off for the logger " + loggerName);
        }
      }
      EarlyEvents.replay();
    }
    return found;
  }

  /** An event loop must not start the library, so the calls that come meanwhile are not logged. */
  private void connectLate(TracedMethod asking) {
    FlowSink found = sink(asking);
    isHandedOver.set(false);
    if (asking.levelIsOn(found)) {
      Console.sayOnce(
          "the first traced calls ran on an event loop before logging had started, so their entries"
              + " and exits were not logged; take any logger in main to start it earlier");
    }
  }

  private void bind(FlowSink found, Severity level) {
    if (level == Severity.OFF) {
      setTarget(CLOSED);
      return;
    }
    AnnouncedLevel announced = LevelReadingSite.announcedLevel(found, level);
    MethodHandle reading =
        new LevelReadingSite(found, level, open, announced == null ? CLOSED : notingOff(CLOSED))
            .dynamicInvoker();
    if (announced == null) {
      setTarget(reading);
    } else {
      follow(announced, CLOSED, reading, CompiledCode.OF_TRACING);
    }
  }
}
