package io.lazylog.runtime.library.log4j2.bridge;

import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.capture.Outlet;
import io.lazylog.runtime.capture.Tap;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.filter.AbstractFilterable;
import org.apache.logging.log4j.core.impl.Log4jContextFactory;
import org.jspecify.annotations.Nullable;

/** Captures from every context of one Log4j. */
public final class Log4jTap extends Tap {
  private final Field filterField = PrivateAccess.field(AbstractFilterable.class, "filter");
  private final Map<LoggerContext, TappedContext> tapped = new ConcurrentHashMap<>();

  public Log4jTap() throws ReflectiveOperationException {}

  @Override
  protected boolean addFilters() {
    Object factory =
        !tapped.isEmpty() || ClassInitialisation.mayBeComplete(LogManager.class)
            ? LogManager.getFactory()
            : null;
    if (!(factory instanceof Log4jContextFactory)) {
      return false;
    }
    List<LoggerContext> contexts =
        ((Log4jContextFactory) factory).getSelector().getLoggerContexts();
    for (LoggerContext context : contexts) {
      tap(context).install();
    }
    if (tapped.size() > contexts.size()) {
      tapped.keySet().removeIf(LoggerContext::isStopped);
    }
    return !contexts.isEmpty();
  }

  @Override
  protected void removeFilters() {
    tapped.values().forEach(TappedContext::removeFilter);
  }

  @Override
  protected boolean isDrained() {
    return tapped.values().stream().allMatch(TappedContext::isDrained);
  }

  @Override
  protected void removeGates() {
    tapped.values().forEach(TappedContext::removeGates);
  }

  @Override
  public Outlet outletFor(@Nullable ClassLoader loader) {
    return tapped.size() == 1
        ? tapped.values().iterator().next()
        : tap((LoggerContext) LogManager.getContext(loader, false));
  }

  private TappedContext tap(LoggerContext context) {
    TappedContext known = tapped.get(context);
    return known != null
        ? known
        : tapped.computeIfAbsent(context, any -> new TappedContext(context, filterField));
  }
}
