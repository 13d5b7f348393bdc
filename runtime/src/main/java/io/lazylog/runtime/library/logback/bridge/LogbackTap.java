package io.lazylog.runtime.library.logback.bridge;

import static io.lazylog.runtime.library.logback.bridge.LoggerFields.appendersOf;
import static io.lazylog.runtime.library.logback.bridge.LoggerFields.parentOf;
import static io.lazylog.runtime.library.logback.bridge.LoggerFields.setAppenders;
import static java.util.Objects.requireNonNull;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.core.spi.AppenderAttachableImpl;
import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.capture.Outlet;
import io.lazylog.runtime.capture.Tap;
import io.lazylog.runtime.locate.Twin;
import io.lazylog.runtime.logger.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Captures from the Logback that SLF4J is bound to. */
public final class LogbackTap extends Tap implements Outlet {
  private final LogbackLevelFilter filter = new LogbackLevelFilter(this);
  private final Set<LogbackGate> gates = ConcurrentHashMap.newKeySet();
  private final LoggerContextListener renewer = new Renewer();
  private volatile @Nullable LoggerContext context;
  private boolean isRemoved;

  public LogbackTap() {
    LoggerFields.require();
  }

  @Override
  protected boolean addFilters() {
    LoggerContext known = context;
    if (known != null && known.getTurboFilterList().contains(filter)) {
      return true;
    }
    Object found = known;
    if (found == null && ClassInitialisation.mayBeComplete(LoggerFactory.class)) {
      found = LoggerFactory.getILoggerFactory();
    }
    if (found instanceof LoggerContext) {
      install((LoggerContext) found);
    }
    return context != null;
  }

  @Override
  protected synchronized void removeFilters() {
    isRemoved = true;
    if (context != null) {
      context.removeListener(renewer);
      context.getTurboFilterList().remove(filter);
    }
  }

  @Override
  protected void removeGates() {
    for (LogbackGate gate : gates) {
      synchronized (gate.owner) {
        setAppenders(gate.owner, gate.appenders);
      }
    }
    gates.clear();
  }

  @Override
  public Outlet outletFor(@Nullable ClassLoader loader) {
    return this;
  }

  @Override
  public Consumer<String> notice(String name) {
    Logger logger = nearest(name);
    return text -> {
      HeldLogbackEvent event = new HeldLogbackEvent(this, logger, Level.WARN, text, null, null);
      event.setLoggerName(name);
      logger.callAppenders(event);
    };
  }

  @Override
  public List<String> thresholdsAbove(String name, Severity level) {
    List<String> names = new ArrayList<>();
    Logger nearest = nearest(name);
    for (Logger logger : requireNonNull(context).getLoggerList()) {
      boolean isBelow = name.isEmpty() || logger.getName().startsWith(name + ".");
      if (logger.equals(nearest) || (isBelow && appendersOf(logger) != null)) {
        names.addAll(LogbackAppenders.thresholdsAbove(logger, Level.toLevel(level.name())));
      }
    }
    return names;
  }

  /** Puts a gate before all appenders that this logger leads to. Returns false if it cannot. */
  boolean guard(Logger logger) {
    try {
      for (Logger at = logger; at != null; at = parentOf(at)) {
        Object appenders = appendersOf(at);
        // A twin for location= has a step of its own there, and no appenders.
        if (appenders != null
            && !(appenders instanceof Twin)
            && !(appenders instanceof LogbackGate)) {
          addGate(at);
        }
      }
      return true;
    } catch (RuntimeException otherVersion) {
      report(otherVersion);
      return false;
    }
  }

  /** Whether it is the first that the events of this logger come to. */
  static boolean isFirst(LogbackGate gate, Logger logger) {
    Logger at = logger;
    while (at != null && !(appendersOf(at) instanceof LogbackGate)) {
      at = parentOf(at);
    }
    return gate.owner.equals(at);
  }

  /** The logger of that name, or its nearest ancestor. It creates none. */
  Logger nearest(String name) {
    LoggerContext known = requireNonNull(context);
    Logger logger = known.exists(name.isEmpty() ? Logger.ROOT_LOGGER_NAME : name);
    return logger != null ? logger : nearest(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
  }

  private synchronized void install(LoggerContext found) {
    if (isRemoved || found.getTurboFilterList().contains(filter)) {
      return;
    }
    context = found;
    if (!found.getCopyOfListenerList().contains(renewer)) {
      found.addListener(renewer);
    }
    // A filter of the program's may accept an event before ours sees it.
    found.getLoggerList().forEach(this::guard);
    filter.start();
    found.addTurboFilter(filter);
  }

  /** Logback adds appenders under the same lock. */
  private void addGate(Logger logger) {
    synchronized (logger) {
      AppenderAttachableImpl<ILoggingEvent> appenders = requireNonNull(appendersOf(logger));
      if (!(appenders instanceof LogbackGate)) {
        LogbackGate gate = new LogbackGate(this, logger, appenders);
        // Through a concurrent set first, so that other threads see it whole.
        gates.add(gate);
        setAppenders(logger, gate);
      }
    }
  }

  /** A reset drops all turbo filters. A stop drops this listener too. */
  private final class Renewer implements LoggerContextListener {
    @Override
    public boolean isResetResistant() {
      return true;
    }

    @Override
    public void onReset(LoggerContext reset) {
      install(reset);
    }

    @Override
    public void onStart(LoggerContext started) {}

    @Override
    public void onStop(LoggerContext stopped) {}

    @Override
    public void onLevelChange(Logger logger, Level level) {}
  }
}
