package io.lazylog.runtime.logger;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that lazylog knows about one logging library. Each part is asked for only when it is needed.
 */
public abstract class LoggingLibrary {
  /** Its own code, which is never deferred or traced, as prefixes of internal names. */
  public abstract List<String> packages();

  /** The calls that programs make. */
  public List<LogApi> apis() {
    return Collections.emptyList();
  }

  /** Its logger classes, adapters to other libraries included. */
  public List<KnownLogger> loggers() {
    return Collections.emptyList();
  }

  /** The filters that come before its level, ignore the message and keep no state. */
  public List<String> safeFilters() {
    return Collections.emptyList();
  }

  /** Where it keeps levels and the filters before them, if every write can be found. */
  public List<LevelState> levelStates() {
    return Collections.emptyList();
  }

  /**
   * Whether a log call, or the call that starts a fluent chain, leaves the search for the caller to
   * the back end, and may be made on a twin of the logger. The owner is an internal name.
   */
  public boolean takesTwin(String owner, String method, String descriptor) {
    return false;
  }

  public List<AdapterHook> adapterHooks() {
    return Collections.emptyList();
  }

  /** How to read one of its fluent builders; null for any other class. */
  public @Nullable BuilderReader readerOfBuilder(Class<?> type)
      throws ReflectiveOperationException {
    return null;
  }

  public List<SetUpProperty> setUpProperties() {
    return Collections.emptyList();
  }

  /** The resources that it reads by default, in which any system property may be used. */
  public List<String> configurationFiles() {
    return Collections.emptyList();
  }

  /** The class whose static {@code get(String)} reads its thread context, if it has one. */
  public @Nullable String contextClass() {
    return null;
  }

  /** How flow events are written through it, if they can be. */
  public @Nullable SinkProvider sinks() {
    return null;
  }
}
