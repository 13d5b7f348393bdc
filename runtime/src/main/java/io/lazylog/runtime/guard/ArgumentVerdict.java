package io.lazylog.runtime.guard;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.SiteData;
import io.lazylog.runtime.support.Background;
import io.lazylog.runtime.support.EventLoops;
import io.lazylog.runtime.support.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether one statement's arguments must run whatever the level. It is searched for when first
 * asked.
 */
public final class ArgumentVerdict {
  /** The other part of the guard's data. */
  public final String test;

  private final Class<?> caller;

  /** An encoded {@link PendingVerdict}; null once the answer is known. */
  private volatile @Nullable String pending;

  private volatile boolean isHarmless;
  private volatile boolean isHandedOver;

  /** Takes a guard's whole data. */
  public ArgumentVerdict(Class<?> caller, String data) {
    List<String> fields = SiteData.fieldsOf(data);
    String arguments = fields.get(1);
    test = fields.get(0);
    this.caller = caller;
    isHarmless = arguments.isEmpty();
    pending = isHarmless ? null : arguments;
  }

  /**
   * The search reads class files, so on an event loop they run until another thread has done it.
   */
  public boolean mustRun() {
    if (!isKnown() && !isHandedOver) {
      if (EventLoops.isCurrent()) {
        isHandedOver = true;
        Background.submit(this::find);
        return true;
      }
      find();
    }
    return !isHarmless;
  }

  boolean isKnown() {
    return pending == null;
  }

  private void find() {
    String arguments = pending;
    if (arguments != null) {
      isHarmless = PendingVerdict.isHarmless(caller, arguments);
      pending = null;
    }
  }

  /** A guard's target for when the level is off. It becomes a constant once the answer is known. */
  MethodHandle whenOff() {
    if (isKnown()) {
      return Link.MAY_LOG.always(mustRun());
    }
    MutableCallSite site = new MutableCallSite(Link.MAY_LOG.type());
    site.setTarget(
        MethodHandles.dropArguments(
            MethodHandles.insertArguments(
                Handles.of(MethodHandles.lookup(), "settle"), 0, this, site),
            0,
            Link.MAY_LOG.type().parameterList()));
    return site.dynamicInvoker();
  }

  boolean settle(MutableCallSite site) {
    boolean mustRun = mustRun();
    if (isKnown()) {
      site.setTarget(Link.MAY_LOG.always(!isHarmless));
    }
    return mustRun;
  }
}
