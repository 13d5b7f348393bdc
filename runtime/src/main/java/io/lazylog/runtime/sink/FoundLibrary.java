package io.lazylog.runtime.sink;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.Bridges;
import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.LocatedWriter;
import io.lazylog.runtime.logger.SinkProvider;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.EventLoops;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One copy of a logging library that a traced class can see, and whether the agent may use it yet.
 */
final class FoundLibrary {
  private static final ClassCache<AtomicReference<FoundLibrary>> BY_CLASS =
      ClassCache.of(type -> new AtomicReference<>());

  final boolean hasBackend;
  final boolean onlyForwards;
  private final Class<?> type;
  private final SinkProvider provider;
  private volatile LocatedWriter.@Nullable OfApi api;
  private volatile boolean inUse;

  private FoundLibrary(Class<?> type, SinkProvider provider) {
    this.type = type;
    this.provider = provider;
    ClassLoader loader =
        type.getClassLoader() == null ? ClassLoader.getSystemClassLoader() : type.getClassLoader();
    hasBackend = provider.hasBackend(loader);
    onlyForwards = provider.onlyForwards(loader);
  }

  static FoundLibrary of(Class<?> type, SinkProvider provider) {
    AtomicReference<FoundLibrary> found = BY_CLASS.get(type);
    if (found.get() == null) {
      found.compareAndSet(null, new FoundLibrary(type, provider));
    }
    return requireNonNull(found.get());
  }

  boolean hasStarted() {
    return inUse || ClassInitialisation.isComplete(type);
  }

  /** Not while a launcher may still set it up, nor from within its own start. */
  boolean mayBeUsed() {
    return inUse || ((hasStarted() || mayBeStartedHere()) && !isCalledByLogging());
  }

  /** Starting reads files. Where it cannot be told, a program with an event loop has done that. */
  private static boolean mayBeStartedHere() {
    return EventLoops.isCurrent() ? !ClassInitialisation.canBeTold() : !Launchers.arePreparing();
  }

  boolean isInUse() {
    return inUse;
  }

  void markInUse() {
    inUse = true;
  }

  LocatedWriter.OfApi api() throws ReflectiveOperationException {
    if (api == null) {
      api = Bridges.create(provider.bridgeClass, type, LocatedWriter.OfApi.class);
    }
    return api;
  }

  @Override
  public String toString() {
    return type.getName();
  }

  /**
   * A library that configures itself loads classes and parses files, perhaps through traced code.
   */
  static boolean isCalledByLogging() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (Libraries.owns(frame.getClassName().replace('.', '/'))) {
        return true;
      }
    }
    return false;
  }
}
