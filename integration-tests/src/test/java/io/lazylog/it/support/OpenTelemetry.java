package io.lazylog.it.support;

/** OpenTelemetry's agent. */
public final class OpenTelemetry {
  /** Flags under which it exports nothing, and no detector looks for a cloud's metadata service. */
  public static final String[] OFFLINE = {
    "-Dotel.traces.exporter=none",
    "-Dotel.metrics.exporter=none",
    "-Dotel.logs.exporter=none",
    "-Dotel.javaagent.logging=none",
    "-Dotel.java.enabled.resource.providers=io.opentelemetry.instrumentation.resources.OsResourceProvider"
  };

  private OpenTelemetry() {}

  public static String agent() {
    return Libraries.jar("io.opentelemetry.javaagent:opentelemetry-javaagent:2.34.0").toString();
  }
}
