package io.lazylog.runtime.flow;

/** Where one thread is in its flow. */
final class ThreadFlow {
  private static final ThreadLocal<ThreadFlow> CURRENT = ThreadLocal.withInitial(ThreadFlow::new);

  /** How many calls with a logged entry are open. */
  int depth;

  /** Set while an event is made: traced code that a toString or an appender calls adds none. */
  boolean busy;

  static ThreadFlow current() {
    return CURRENT.get();
  }
}
