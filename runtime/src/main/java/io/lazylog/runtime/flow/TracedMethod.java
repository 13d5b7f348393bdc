package io.lazylog.runtime.flow;

import io.lazylog.runtime.flow.call.Call;
import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.FlowMessages;
import io.lazylog.runtime.flow.call.MethodSpec;
import io.lazylog.runtime.flow.call.ScopeSpec;
import io.lazylog.runtime.flow.call.StackHeadroom;
import io.lazylog.runtime.flow.call.ThreadFlow;
import io.lazylog.runtime.flow.log.LogListener;
import io.lazylog.runtime.flow.log.MethodLogger;
import io.lazylog.runtime.flow.scope.ScopeMethod;
import io.lazylog.runtime.flow.terminal.LiveTrace;
import io.lazylog.runtime.flow.timeline.Timeline;
import io.lazylog.runtime.flow.timeline.TimelineListener;
import io.lazylog.runtime.logger.EventKind;
import io.lazylog.runtime.options.RunOptions;
import io.lazylog.runtime.sink.FlowSink;
import io.lazylog.runtime.support.Privileged;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A traced method, which chooses the listeners of each of its calls. */
final class TracedMethod implements Supplier<@Nullable MethodLogger> {
  final MethodSpec spec;
  final String className;

  /** Whether its calls are watched even while their level is off. */
  final boolean isTimed;

  private final OpeningSite site;
  private final String fullName;
  private final @Nullable Timeline timeline = FlowSettings.current().timeline;
  private volatile @Nullable MethodLogger logger;
  private volatile @Nullable ScopeMethod scope;
  private volatile @Nullable Call unopened;
  private boolean hasOpened;

  TracedMethod(OpeningSite site, MethodSpec spec) {
    this.site = site;
    this.spec = spec;
    className = spec.proxyOf.isEmpty() ? site.owner.getName() : spec.proxyOf;
    fullName = className + "." + spec.name;
    isTimed = spec.isAlwaysWatched() || timeline != null;
  }

  /** Starts a call, or returns null if nothing would come of watching it. */
  @Nullable Call open() {
    ThreadFlow thread = ThreadFlow.current();
    if (thread.busy) {
      return null;
    }
    // The first call finds the logger and loads classes.
    long before = hasOpened ? 0 : System.nanoTime();
    thread.busy = true;
    try {
      if (!StackHeadroom.isAvailableAt(thread.logDepth)) {
        return null;
      }
      if (spec.commandSlot >= 0) {
        CallListener terminal = LiveTrace.listenerFor(spec, className, site.owner);
        return terminal == null ? null : new Call(fullName, spec, terminal);
      }
      CallListener inScope = spec.scope == null ? null : openScope(spec.scope);
      if (inScope != null) {
        return openInScope(inScope, thread);
      }
      return isOnlyAScope() || continuesProxyCall(thread) ? null : openForLogAndTimeline(thread);
    } catch (Throwable fault) {
      ThreadFlow.report(fullName, fault);
      return null;
    } finally {
      thread.busy = false;
      if (before != 0) {
        hasOpened = true;
        thread.chargeSince(before);
      }
    }
  }

  /** Stands for each call that meets an exception unopened. Null if that cannot be logged here. */
  @Nullable Call unopened(Throwable thrown) {
    if (spec.commandSlot >= 0 || isOnlyAScope() || !StackHeadroom.isAvailableAfter(thrown)) {
      return null;
    }
    Call call = unopened;
    if (call == null) {
      call = new Call(fullName, spec, LogListener.forExceptions(this));
      unopened = call;
    }
    return call;
  }

  boolean levelIsOn(@Nullable FlowSink sink) {
    return sink != null && sink.isEnabled(EventKind.ENTER, spec.level);
  }

  private @Nullable CallListener openScope(ScopeSpec scopeSpec) throws Throwable {
    ScopeMethod method = scope;
    if (method == null) {
      RunOptions options = FlowSettings.current().options;
      method =
          Privileged.get(
              () -> new ScopeMethod(scopeSpec, className, site.owner, messages(), options));
      scope = method;
    }
    return method.open(this::ownLogger);
  }

  private boolean isOnlyAScope() {
    return spec.scope != null && !spec.scope.isTraced;
  }

  private @Nullable Object ownLogger() {
    FlowSink sink = site.sink(this);
    return sink == null ? null : sink.logger;
  }

  private FlowMessages messages() {
    FlowSettings settings = FlowSettings.current();
    return new FlowMessages(spec, className, site.owner, settings.renderer, settings.indent);
  }

  /** The scope comes first, since it may switch on the level of the method's own entry. */
  private Call openInScope(CallListener inScope, ThreadFlow thread) {
    if (isOnlyAScope() || continuesProxyCall(thread)) {
      return new Call(fullName, spec, inScope);
    }
    CallListener log = new LogListener(spec, this, thread, () -> levelIsOn(site.sink(this)));
    return timeline == null || !timeline.isRecording()
        ? new Call(fullName, spec, inScope, log)
        : new Call(fullName, spec, inScope, log, new TimelineListener(timeline, fullName));
  }

  private @Nullable Call openForLogAndTimeline(ThreadFlow thread) {
    boolean levelIsOn = levelIsOn(site.sink(this));
    Timeline recording = timeline != null && timeline.isRecording() ? timeline : null;
    if (!levelIsOn && spec.slowMillis < 0 && recording == null) {
      return null;
    }
    CallListener log = new LogListener(spec, this, thread, levelIsOn ? () -> true : () -> false);
    return recording == null
        ? new Call(fullName, spec, log)
        : new Call(fullName, spec, log, new TimelineListener(recording, fullName));
  }

  /**
   * A further proxy, and the target behind them, are part of the call that the first proxy logged.
   */
  private boolean continuesProxyCall(ThreadFlow thread) {
    boolean continues = spec.name.equals(thread.openProxy);
    if (continues && spec.proxyOf.isEmpty()) {
      thread.openProxy = null;
    }
    return continues;
  }

  @Override
  public String toString() {
    return fullName;
  }

  /** Its logger, or null while it is too early to touch the logging library. */
  @Override
  public @Nullable MethodLogger get() {
    if (logger != null) {
      return logger;
    }
    FlowSink sink = site.sink(this);
    if (sink == null) {
      return null;
    }
    MethodLogger created =
        new MethodLogger(
            sink, spec, className, messages(), FlowSettings.current().maxEventsPerSecond);
    synchronized (this) {
      logger = logger == null ? created : logger;
    }
    return logger;
  }
}
