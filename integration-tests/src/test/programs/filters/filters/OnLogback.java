package filters;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.DuplicateMessageFilter;
import ch.qos.logback.classic.turbo.MDCFilter;
import ch.qos.logback.classic.turbo.MarkerFilter;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.Marker;

/** Adds and removes turbo filters while the same statements keep running. */
public final class OnLogback {
  private OnLogback() {}

  public static void main(String[] args) {
    Statements.logAll("skips: no filter");
    MarkerFilter marker = new MarkerFilter();
    marker.setMarker("AUDIT");
    marker.setOnMatch("ACCEPT");
    with("skips: marker", marker);
    MDCFilter byUser = new MDCFilter();
    byUser.setMDCKey("user");
    byUser.setValue("ann");
    byUser.setOnMatch("ACCEPT");
    MDC.put("user", "ann");
    with("mdc", byUser);
    with("duplicates", new DuplicateMessageFilter());
    with(
        "text",
        new Custom(
            text ->
                text != null && text.contains("magic") ? FilterReply.ACCEPT : FilterReply.NEUTRAL));
    AtomicInteger calls = new AtomicInteger();
    with(
        "every second",
        new Custom(
            text -> calls.incrementAndGet() % 2 == 0 ? FilterReply.ACCEPT : FilterReply.DENY));
    System.out.println("filter calls " + calls);
    with("skips: declared safe", new Harmless());
    Statements.logAll("skips: filters removed");

    // A subclass that hears of an event before any level is checked.
    java.util.logging.Logger eavesdropper =
        new java.util.logging.Logger("b", null) {
          @Override
          public void log(java.util.logging.Level level, String message) {
            System.out.println("overheard " + message);
          }
        };
    eavesdropper.fine("fine " + args.length);
  }

  private static void with(String scenario, TurboFilter filter) {
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    filter.start();
    context.addTurboFilter(filter);
    Statements.logAll(scenario);
    context.resetTurboFilterList();
  }

  static class Custom extends TurboFilter {
    private final Function<String, FilterReply> byText;

    Custom(Function<String, FilterReply> byText) {
      this.byText = byText;
    }

    @Override
    public FilterReply decide(
        Marker marker,
        Logger logger,
        Level level,
        String format,
        Object[] arguments,
        Throwable thrown) {
      return byText.apply(format);
    }
  }

  static final class Harmless extends Custom {
    Harmless() {
      super(text -> FilterReply.NEUTRAL);
    }
  }
}
