package io.lazylog.runtime.flow.scope;

import io.lazylog.runtime.capture.Outlet;
import io.lazylog.runtime.capture.Tap;
import io.lazylog.runtime.flow.call.Call;
import io.lazylog.runtime.flow.call.CallListener;
import io.lazylog.runtime.flow.call.CallTracker;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps each thread that works for one call in that call's scope, and ends the outermost's. */
final class ScopeListener implements CallListener {
  private final ScopeMethod method;
  private final Scopes scopes;
  private final @Nullable Stay around;

  /** Null for a call inside another scope. */
  private final @Nullable Tap tap;

  private final @Nullable ClassLoader loader;
  private volatile Stay stay;
  private @Nullable Object[] arguments = {};
  private int subscriptions;

  ScopeListener(ScopeMethod method, Stay stay, @Nullable Tap tap, @Nullable ClassLoader loader) {
    this.method = method;
    this.stay = stay;
    this.tap = tap;
    this.loader = loader;
    scopes = method.scopes;
    around = scopes.currentStay();
  }

  @Override
  public void entered(Call call, @Nullable Object[] given) {
    arguments = tap == null ? arguments : given;
    scopes.makeCurrent(stay);
  }

  /** A stack overflow may have lost the end of a call inside. */
  @Override
  public void caught(Throwable caught, int line) {
    scopes.makeCurrent(stay);
  }

  @Override
  public void left() {
    scopes.makeCurrent(around);
  }

  @Override
  public boolean waitsForOutcome() {
    return true;
  }

  /** One that follows an outcome, as a retry does, starts afresh. */
  @Override
  public synchronized void subscribed() {
    if (subscriptions++ == 0 && tap != null && !stay.scope.isOpen()) {
      stay = method.newStay();
    }
  }

  @Override
  public CallListener visited(Visit visit) {
    return scopes.visit(visit == Visit.HANDING_OVER ? around : stay);
  }

  @Override
  public CallTracker tracker() {
    return scopes;
  }

  @Override
  public void ended(@Nullable Object result, @Nullable Throwable failure, long nanos) {
    if (tap == null) {
      return;
    }
    Scope scope = stay.scope;
    Supplier<String> line = method.failureLine(arguments, failure, scope.firstError(), nanos);
    boolean isLast = endSubscription(line != null);
    if (line != null) {
      if (!scope.fail(tap.outletFor(loader), method.className, line)) {
        scopes.countRefused();
      }
    } else if (isLast) {
      scope.forget();
      reportRefused(tap);
    }
  }

  /** Subscriptions that overlap share one scope, and go on in a new one after a failure. */
  private synchronized boolean endSubscription(boolean hasFailed) {
    subscriptions = Math.max(0, subscriptions - 1);
    if (hasFailed && subscriptions > 0) {
      stay = method.newStay();
    }
    return subscriptions == 0;
  }

  /** After an outage no failure's line may come to count them. */
  private void reportRefused(Tap through) {
    String report =
        scopes.budget.hasRefused() && scopes.budget.hasRecovered()
            ? scopes.budget.takeReport()
            : "";
    if (!report.isEmpty()) {
      Outlet outlet = through.outletFor(loader);
      Consumer<String> notice = outlet.notice(method.className);
      Scope.inOrder(outlet, () -> notice.accept("debugOnFailure " + report));
    }
  }
}
