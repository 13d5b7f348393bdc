package io.lazylog.agent.scan;

import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.defer.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;

/** A short summary, and then what needs a look. */
final class TextReport {
  private TextReport() {}

  static void write(ScanResult result, Writer out) throws IOException {
    out.write(result.summary() + "\n");
    section(
        out,
        "Kept: these arguments are always evaluated",
        result.with(Verdict.KEPT),
        kept -> kept.location + ": " + kept.reason);
    section(
        out,
        "To review: deferred, but defer=strict would keep them",
        result.toReview(),
        deferred -> deferred.location + ": " + deferred.review);
    section(out, "Traced", result.tracedMethods, Location::toString);
  }

  private static <T> void section(
      Writer out, String heading, List<T> items, Function<T, String> line) throws IOException {
    if (!items.isEmpty()) {
      out.write("\n" + heading + "\n");
    }
    for (T item : items) {
      out.write("  " + Text.oneLine(line.apply(item)) + "\n");
    }
  }
}
