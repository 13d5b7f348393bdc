package io.lazylog.runtime.locate;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.AdapterHook;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Answers the {@link AdapterHook}s, for one statement's twin in {@code java.util.logging}. Adapters
 * into that library walk the stack themselves, and handlers out of it look up their own logger.
 */
public final class AdapterWalks {
  /** A twin that has these. */
  public interface Holder {
    AdapterWalks walks();
  }

  private static final ThreadLocal<OnThread> ON_THREAD = ThreadLocal.withInitial(OnThread::new);

  private static final Set<String> CALLING_OUT = adaptersWith(AdapterHook.Kind.CALLS_OUT);

  /** The adapters that look for their caller themselves. */
  static final Set<String> WALKING = adaptersWith(AdapterHook.Kind.WALKS);

  private final Place place;
  private final Twins behindHandlers;

  /** From the adapter down to the statement. */
  private volatile StackTraceElement @Nullable [] stack;

  public AdapterWalks(Place place) {
    this.place = place;
    behindHandlers = new Twins(place);
  }

  private static Set<String> adaptersWith(AdapterHook.Kind kind) {
    return Libraries.ALL.stream()
        .flatMap(library -> library.adapterHooks().stream())
        .filter(hook -> hook.kind == kind)
        .map(hook -> hook.className.replace('/', '.'))
        .collect(Collectors.toSet());
  }

  /** What {@code new Throwable().getStackTrace()} is in the adapter, as far as it will read. */
  public static StackTraceElement[] stackFor(@Nullable Object logger, String adapter) {
    AdapterWalks walks = logger instanceof Holder ? ((Holder) logger).walks() : null;
    StackTraceElement[] known = walks == null ? null : walks.stack;
    if (known != null && ON_THREAD.get().callsOut == 0) {
      return known;
    }
    StackTraceElement[] frames = new Throwable().getStackTrace();
    int top = 0;
    while (top < frames.length && !frames[top].getClassName().equals(adapter)) {
      top++;
    }
    frames = Arrays.copyOfRange(frames, top, frames.length);
    if (walks != null) {
      walks.learn(frames, adapter.substring(0, adapter.indexOf('.', adapter.indexOf('.') + 1)));
    }
    return frames;
  }

  /** Only if the statement calls the adapter's library itself: another may name a frame to skip. */
  private void learn(StackTraceElement[] frames, String library) {
    int caller = 0;
    while (caller < frames.length
        && frames[caller].getClassName().startsWith(library)
        && !place.isAt(frames[caller])) {
      caller++;
    }
    if (caller < frames.length && place.isAt(frames[caller])) {
      stack = Arrays.copyOf(frames, caller + 1);
    }
    // An exception in a call out leaves the count too high.
    if (Arrays.stream(frames, caller, frames.length)
        .noneMatch(frame -> CALLING_OUT.contains(frame.getClassName()))) {
      ON_THREAD.get().callsOut = 0;
    }
  }

  public static void callsOut(int change) {
    OnThread thread = ON_THREAD.get();
    thread.callsOut = Math.max(0, thread.callsOut + change);
  }

  /** This record is on its way to a handler that has the hook. */
  public void expect(Object record) {
    OnThread thread = ON_THREAD.get();
    thread.record = record;
    thread.source = this;
  }

  /** The logger for a handler to give this record to, in place of the one that it looked up. */
  @SuppressWarnings("ReferenceEquality") // It must be that very record.
  public static @Nullable Object loggerFor(@Nullable Object logger, Object record) {
    OnThread thread = ON_THREAD.get();
    AdapterWalks source = thread.source;
    if (logger == null || source == null || thread.record != record) {
      return logger;
    }
    thread.record = null;
    thread.source = null;
    Twins.Entry entry = source.behindHandlers.find(logger);
    entry = entry == null ? source.behindHandlers.add(logger) : entry;
    Object twin = entry == null ? null : Twins.loggerOf(entry.twin);
    return twin == null ? logger : twin;
  }

  private static final class OnThread {
    int callsOut;
    @Nullable Object record;
    @Nullable AdapterWalks source;
  }
}
