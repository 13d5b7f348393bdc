package io.lazylog.runtime.flow.call;

import io.lazylog.runtime.link.SiteData;
import io.lazylog.runtime.logger.Severity;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a class file says about a scope. What it leaves open, the options say. */
public final class ScopeSpec {
  public List<String> loggers = Collections.emptyList();
  public @Nullable Severity level;
  public long slowMillis = -1;

  /** If the method is a scope only in calls on a subclass that inherits it, that class. */
  public String heir = "";

  /** Whether the method has flow events too. */
  public boolean isTraced;

  String encode() {
    return SiteData.of(
        SiteData.ofAll(loggers), level == null ? "" : level, slowMillis, heir, isTraced);
  }

  static ScopeSpec decode(String encoded) {
    List<String> fields = SiteData.fieldsOf(encoded);
    ScopeSpec spec = new ScopeSpec();
    spec.loggers = SiteData.fieldsOf(fields.get(0));
    spec.level = fields.get(1).isEmpty() ? null : Severity.valueOf(fields.get(1));
    spec.slowMillis = Long.parseLong(fields.get(2));
    spec.heir = fields.get(3);
    spec.isTraced = Boolean.parseBoolean(fields.get(4));
    return spec;
  }
}
