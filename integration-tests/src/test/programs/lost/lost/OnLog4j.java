package lost;

import static lost.Scenarios.begin;
import static lost.Scenarios.nearMiss;
import static lost.Scenarios.text;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogBuilder;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.Filter.Result;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.filter.MarkerFilter;
import org.apache.logging.log4j.core.filter.ThresholdFilter;
import org.apache.logging.log4j.jul.DefaultLevelConverter;
import org.apache.logging.log4j.message.ParameterizedMessageFactory;
import org.apache.logging.log4j.message.SimpleMessage;
import org.apache.logging.log4j.spi.ExtendedLoggerWrapper;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.BasicMarkerFactory;

/** Calls that matter although their level check says no, on log4j-core at INFO. */
public final class OnLog4j {
  private static final LoggerContext CONTEXT = LoggerContext.getContext(false);
  private static final Logger LOG = LogManager.getLogger("app");

  private OnLog4j() {}

  public static void main(String[] args) {
    begin("protected log");
    new Journal("journal").record();

    begin("protected flow calls");
    Configurator.setLevel("crashes", Level.FATAL);
    new Journal("crashes").crash();

    levelConverter();
    storedBuilder();
    jbossOnLog4j1();
    declaredSafeSubclass();
    foreignMarker();
  }

  private static void levelConverter() {
    begin("level converter");
    java.util.logging.Logger jul = java.util.logging.Logger.getLogger("jul");
    jul.info(text("named method"));
    jul.log(java.util.logging.Level.INFO, nearMiss());
  }

  private static void storedBuilder() {
    begin("stored builder");
    Filter audit = MarkerFilter.createFilter("AUDIT", Result.ACCEPT, Result.NEUTRAL);
    CONTEXT.addFilter(audit);
    // Log4j uses a builder up only when it writes an event.
    LogBuilder builder = LOG.atDebug();
    builder.log(text("first use"));
    builder.withMarker(MarkerManager.getMarker("AUDIT")).log(text("second use"));
    LOG.atDebug().log(nearMiss());
    CONTEXT.removeFilter(audit);
  }

  private static void jbossOnLog4j1() {
    begin("JBoss Logging on the Log4j 1 bridge");
    org.jboss.logging.Logger jboss = org.jboss.logging.Logger.getLogger("jboss");
    Filter verbose = ThresholdFilter.createFilter(Level.DEBUG, Result.ACCEPT, Result.NEUTRAL);
    CONTEXT.addFilter(verbose);
    jboss.debug(text("accepted by a filter"));
    CONTEXT.removeFilter(verbose);
    jboss.debug(nearMiss());
  }

  private static void declaredSafeSubclass() {
    begin("subclass declared safe");
    Logger verbose = new Verbose();
    verbose.debug(text("enabled by the subclass"));
    verbose.trace(nearMiss());
  }

  private static void foreignMarker() {
    begin("marker copied to Log4j");
    BasicMarkerFactory markers = new BasicMarkerFactory();
    org.slf4j.Marker refund = markers.getMarker("REFUND");
    refund.add(markers.getMarker("MONEY"));
    org.slf4j.Logger slf4j = LoggerFactory.getLogger("slf4j");
    // Even a disabled call gives Log4j's marker of that name its parents.
    slf4j.debug(refund, text("disabled"));
    LOG.info(MarkerManager.getMarker("REFUND"), "later");
    slf4j.debug(org.slf4j.MarkerFactory.getMarker("NATIVE"), nearMiss());
  }

  /** Lowers INFO, which log4j-jul's {@code info(String)} does not consult it about. */
  public static final class Quieter extends DefaultLevelConverter {
    @Override
    public Level toLevel(java.util.logging.Level level) {
      return java.util.logging.Level.INFO.equals(level) ? Level.DEBUG : super.toLevel(level);
    }
  }

  /** Overrides nothing, but calls what only a subclass can. */
  private static final class Journal extends ExtendedLoggerWrapper {
    private static final long serialVersionUID = 1;
    private static final String FQCN = Journal.class.getName();

    Journal(String name) {
      super(CONTEXT.getLogger(name), name, ParameterizedMessageFactory.INSTANCE);
    }

    void record() {
      Marker none = null;
      StackTraceElement nowhere = null;
      log(Level.DEBUG, none, FQCN, nowhere, new SimpleMessage(text("unchecked")), null);
      log(Level.DEBUG, none, nearMiss());
    }

    void crash() {
      catching(FQCN, Level.FATAL, new IllegalStateException(text("caught")));
      throwing(FQCN, Level.FATAL, new IllegalStateException(text("thrown")));
      catching(new IllegalStateException(nearMiss()));
    }
  }

  /** Its level check tells the truth, but not the level that its configuration holds. */
  private static final class Verbose extends org.apache.logging.log4j.core.Logger {
    private static final long serialVersionUID = 1;

    Verbose() {
      super(CONTEXT, "verbose", ParameterizedMessageFactory.INSTANCE);
    }

    @Override
    public boolean isEnabled(Level level, Marker marker, Object message, Throwable thrown) {
      return level.isMoreSpecificThan(Level.DEBUG);
    }

    @Override
    public boolean isEnabled(Level level, Marker marker, String message, Throwable thrown) {
      return level.isMoreSpecificThan(Level.DEBUG);
    }
  }
}
