package io.lazylog.runtime.flow;

import org.jspecify.annotations.Nullable;

/**
 * One run of a traced method, as the advice sees it. Nothing that goes wrong here reaches the
 * program.
 */
public interface Execution {
  /** Comes before {@link #enter}, for each argument that is shown. */
  void addArgument(@Nullable Object value);

  void enter();

  void exit(@Nullable Object result);

  void throwing(Throwable thrown);

  void catching(Throwable caught, int line);

  boolean isConstructor();
}
