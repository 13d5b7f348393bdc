package io.lazylog.agent.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.support.Streams;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.defer.Statement;
import io.lazylog.weaver.defer.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.EnumSet;

/** One self-contained page, with what needs a look at the top. */
final class HtmlReport {
  private HtmlReport() {}

  static void write(ScanResult result, Writer out) throws IOException {
    String[] page;
    try (InputStream template =
        requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
      page = new String(Streams.read(template, 1 << 20), UTF_8).split("<!-- \\w+ -->", -1);
    }
    out.write(page[0] + Text.markup(result.summary()));
    for (String problem : result.problems) {
      out.write("\n" + text(problem));
    }
    out.write(page[1]);
    for (Statement statement : result.with(Verdict.KEPT)) {
      row(out, "kept", statement.location, statement.reason);
    }
    for (Statement statement : result.toReview()) {
      row(
          out,
          "deferred review",
          statement.location,
          "defer=strict would keep it: " + statement.review);
    }
    for (Verdict verdict : EnumSet.complementOf(EnumSet.of(Verdict.KEPT))) {
      for (Statement statement : result.with(verdict)) {
        if (statement.review == null) {
          row(out, verdict.word(), statement.location, statement.reason);
        }
      }
    }
    for (Location method : result.tracedMethods) {
      row(out, "traced", method, "");
    }
    out.write(page[2]);
  }

  private static void row(Writer out, String kinds, Location location, String reason)
      throws IOException {
    out.write("<tr class=\"" + kinds + "\">");
    for (String cell :
        Arrays.asList(
            kinds.replace(" ", ", "),
            location.fileAndLine(),
            location.className + "." + location.method,
            location.level,
            reason)) {
      out.write("<td>" + text(cell) + "</td> ");
    }
    out.write("</tr>\n");
  }

  private static String text(String fromClassFile) {
    return Text.markup(Text.oneLine(fromClassFile));
  }
}
