package io.lazylog.runtime.savings;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Writes the file that {@code report=} names: JSON if the name ends that way, else text. */
public final class SavingsReport {
  private SavingsReport() {}

  public static void write(File file) {
    List<Map.Entry<Location, Long>> ranking = SkipCounts.ranked();
    String report =
        file.getName().toLowerCase(Locale.ROOT).endsWith(".json") ? json(ranking) : text(ranking);
    try {
      Files.write(file.toPath(), report.getBytes(UTF_8));
    } catch (IOException e) {
      Console.say("report: cannot write " + file + ": " + e);
    }
  }

  static String line(Map.Entry<Location, Long> row) {
    return String.format(
        Locale.ROOT,
        "%12d  %-7s %s",
        row.getValue(),
        row.getKey().level,
        Text.oneLine(row.getKey().toString()));
  }

  private static String text(List<Map.Entry<Location, Long>> ranking) {
    StringBuilder text = new StringBuilder();
    ranking.forEach(row -> text.append(line(row)).append('\n'));
    return "     skipped  level   statement\n"
        + text
        + String.format(Locale.ROOT, "%12d  in all\n", SkipCounts.total(ranking));
  }

  private static String json(List<Map.Entry<Location, Long>> ranking) {
    StringJoiner rows = new StringJoiner(",", "[", "\n  ]");
    ranking.forEach(
        row ->
            rows.add(
                "\n    {" + row.getKey().jsonMembers() + ", \"skipped\": " + row.getValue() + "}"));
    return "{\n  \"formatVersion\": 1,\n  \"totalSkipped\": "
        + SkipCounts.total(ranking)
        + ",\n  \"statements\": "
        + rows
        + "\n}\n";
  }
}
