package filters;

import static org.apache.logging.log4j.core.Filter.Result.ACCEPT;
import static org.apache.logging.log4j.core.Filter.Result.DENY;
import static org.apache.logging.log4j.core.Filter.Result.NEUTRAL;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.filter.BurstFilter;
import org.apache.logging.log4j.core.filter.CompositeFilter;
import org.apache.logging.log4j.core.filter.DynamicThresholdFilter;
import org.apache.logging.log4j.core.filter.MapFilter;
import org.apache.logging.log4j.core.filter.MarkerFilter;
import org.apache.logging.log4j.core.filter.NoMarkerFilter;
import org.apache.logging.log4j.core.filter.RegexFilter;
import org.apache.logging.log4j.core.filter.StringMatchFilter;
import org.apache.logging.log4j.core.filter.StructuredDataFilter;
import org.apache.logging.log4j.core.filter.ThreadContextMapFilter;
import org.apache.logging.log4j.core.util.KeyValuePair;

/** Adds and removes context-wide filters while the same statements keep running. */
public final class OnLog4j {
  private static final LoggerContext CONTEXT = LoggerContext.getContext(false);

  private OnLog4j() {}

  public static void main(String[] args) throws Exception {
    Statements.logAll("skips: no filter");
    with("skips: marker", MarkerFilter.createFilter("AUDIT", ACCEPT, NEUTRAL));
    with("skips: flow", MarkerFilter.createFilter("FLOW", ACCEPT, NEUTRAL));
    with(
        "skips: no marker",
        NoMarkerFilter.newBuilder().setOnMatch(DENY).setOnMismatch(NEUTRAL).build());
    Filter byUser =
        ThreadContextMapFilter.createFilter(pair("user", "ann"), "and", ACCEPT, NEUTRAL);
    with("skips: other user", byUser);
    ThreadContext.put("user", "ann");
    with("context map", byUser);
    with(
        "threshold",
        DynamicThresholdFilter.createFilter(
            "user", pair("ann", "DEBUG"), Level.ERROR, ACCEPT, NEUTRAL));
    Filter regex = RegexFilter.createFilter(".*magic.*", null, false, ACCEPT, NEUTRAL);
    with("regex", regex);
    with("regex by default", RegexFilter.createFilter(".*magic.*", null, false, null, null));
    with(
        "composite",
        CompositeFilter.createFilters(
            new Filter[] {MarkerFilter.createFilter("FLOW", ACCEPT, NEUTRAL), regex}));
    with(
        "text",
        StringMatchFilter.newBuilder()
            .setText("magic")
            .setOnMatch(ACCEPT)
            .setOnMismatch(NEUTRAL)
            .build());
    with("text by default", StringMatchFilter.newBuilder().setText("magic").build());
    with(
        "text null",
        StringMatchFilter.newBuilder()
            .setText("null")
            .setOnMatch(DENY)
            .setOnMismatch(NEUTRAL)
            .build());
    with("map", MapFilter.createFilter(pair("key", "magic"), "and", ACCEPT, NEUTRAL));
    with(
        "structured",
        StructuredDataFilter.createFilter(pair("id", "magic"), "and", ACCEPT, NEUTRAL));
    with("burst", burst());
    Filter onLogger = burst();
    CONTEXT.getConfiguration().getRootLogger().addFilter(onLogger);
    Statements.logAll("skips: burst on a logger");
    CONTEXT.getConfiguration().getRootLogger().removeFilter(onLogger);
    Statements.logAll("skips: filters removed");
  }

  private static Filter burst() {
    return BurstFilter.newBuilder().setLevel(Level.INFO).setRate(0.001f).setMaxBurst(10).build();
  }

  private static KeyValuePair[] pair(String key, String value) {
    return new KeyValuePair[] {new KeyValuePair(key, value)};
  }

  private static void with(String scenario, Filter filter) {
    CONTEXT.addFilter(filter);
    Statements.logAll(scenario);
    CONTEXT.removeFilter(filter);
  }
}
