package io.lazylog.runtime.live;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.flow.Execution;
import io.lazylog.runtime.flow.FlowMessages;
import io.lazylog.runtime.flow.ThreadFlow;
import io.lazylog.runtime.logger.EventKind;
import io.lazylog.runtime.support.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One call that the {@code trace} command watches. It remembers its own depth, in case an inner
 * exit is lost.
 */
final class LiveCall implements Execution {
  private final LiveTrace trace;
  private final LiveTrace.LiveMethod method;
  private final CallTree tree;
  private final int depth;
  private final @Nullable Object[] arguments;
  private int argumentCount;
  private boolean isShown;
  private boolean resultIsSecret;
  private long startNanos;

  LiveCall(LiveTrace trace, LiveTrace.LiveMethod method, CallTree tree) {
    this.trace = trace;
    this.method = method;
    this.tree = tree;
    depth = tree.depth;
    arguments = new Object[method.spec.parameters.size()];
  }

  @Override
  public void addArgument(@Nullable Object value) {
    arguments[argumentCount++] = value;
  }

  @Override
  public void enter() {
    if (depth == 0) {
      trace.trees.set(tree);
    }
    tree.depth = depth + 1;
    isShown = add(EventKind.ENTER, tree.hasRoom(depth), null, 0);
    Arrays.fill(arguments, null);
    startNanos = System.nanoTime();
  }

  @Override
  public void exit(@Nullable Object result) {
    end(EventKind.EXIT, result);
  }

  @Override
  public void throwing(Throwable thrown) {
    end(EventKind.THROWING, thrown);
  }

  @Override
  public void catching(Throwable caught, int line) {
    tree.depth = depth + 1;
    add(EventKind.CATCHING, isShown && tree.hasRoom(depth + 1), caught, 0);
  }

  @Override
  public boolean isConstructor() {
    return method.spec.name.equals("<init>");
  }

  private void end(EventKind kind, @Nullable Object outcome) {
    long nanos = System.nanoTime() - startNanos;
    boolean failed = kind == EventKind.THROWING;
    tree.depth = depth;
    try {
      if (depth == 0) {
        trace.trees.remove();
      }
      method.totals.add(nanos, failed);
      add(kind, isShown, outcome, nanos);
      if (depth == 0) {
        tree.end(trace.qualifies(nanos, failed));
      }
    } catch (VirtualMachineError outOfStackOrMemory) {
      // The program goes on as it would have.
    }
  }

  /**
   * Returns whether the event was added. Traced code that a value's toString runs makes no events.
   */
  private boolean add(EventKind kind, boolean fits, @Nullable Object value, long nanos) {
    ThreadFlow flow = ThreadFlow.current();
    boolean wasBusy = flow.pause();
    try {
      if (fits && trace.isOn()) {
        Thread thread = Thread.currentThread();
        tree.add(
            new LiveEvent(
                kind,
                System.nanoTime() - trace.startNanos,
                thread.getId(),
                thread.getName().isEmpty() ? "#" + thread.getId() : thread.getName(),
                depth,
                method.name,
                text(kind, value, nanos) + (depth == 0 ? tree.gaps() : "")));
        return true;
      }
      if (!fits) {
        tree.miss();
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError unwordable) {
      tree.miss();
    } finally {
      flow.resume(wasBusy);
    }
    return false;
  }

  private String text(EventKind kind, @Nullable Object value, long nanos) {
    if (kind == EventKind.ENTER) {
      resultIsSecret = method.messages.asksForSecret(arguments);
      return method.messages.entry(new StringBuilder(), 0, arguments);
    }
    String millis = Text.thousandths(nanos / 1000);
    if (kind == EventKind.EXIT) {
      return method.messages.exit(
          new StringBuilder(), 0, resultIsSecret ? FlowMessages.hide(value) : value, millis);
    }
    String text = method.messages.exception(kind, 0, (Throwable) requireNonNull(value));
    return kind == EventKind.THROWING ? text + " (" + millis + " ms)" : text;
  }
}
