package io.lazylog.agent.profile.report;

import io.lazylog.agent.profile.costs.Cause;
import io.lazylog.agent.profile.costs.Profile;
import io.lazylog.agent.profile.costs.StatementCost;
import io.lazylog.agent.profile.samples.Cost;
import io.lazylog.agent.scan.ShortNames;
import io.lazylog.runtime.link.Location;
import io.lazylog.weaver.plan.Statement;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** What every format says of a profile. */
public final class Report {
  /** Those that are listed, the costliest first. */
  public final List<StatementCost> statements;

  final Profile profile;
  final Answer answer;
  final List<String> notes;

  /** The classes in which locations cost the most come first. */
  final List<Map.Entry<String, Cost>> locations;

  /** Takes the agent's options as they were given. The shares count unlisted statements too. */
  public Report(Profile profile, List<String> options, Predicate<Statement> isListed) {
    this.profile = profile;
    answer = new Answer(profile, options);
    notes = new ArrayList<>(Caveats.of(profile));
    if (answer.openQuestion != null) {
      notes.add(0, "As for disabled statements: " + answer.openQuestion);
    }
    statements = profile.statements();
    statements.removeIf(each -> !isListed.test(each.statement));
    locations = new ArrayList<>(profile.locations.entrySet());
    locations.sort(Comparator.comparingDouble(each -> -profile.weight(each.getValue())));
  }

  public void writeText(Writer out) throws IOException {
    new ProfileText(this, out).write();
  }

  public void writeJson(Writer out) throws IOException {
    new ProfileJson(this).write(out);
  }

  public void writeHtml(Writer out) throws IOException {
    new ProfilePage(this).write(out);
  }

  static String meaningOf(Cause cause) {
    switch (cause) {
      case SKIPPABLE:
        return "disabled, and lazylog would skip them";
      case KEPT:
        return "disabled, and need a guard by hand";
      case WRITTEN:
        return "their arguments, and the logging library";
      default:
        return "the part of that which finds the caller";
    }
  }

  String basis() {
    return String.format(
        Locale.ROOT,
        "From %,d samples of processor time and %,d of allocation, over %,.0f s%s. Ranges hold with 95%% confidence.",
        profile.total.samples,
        profile.total.allocationSamples,
        profile.recordedSeconds,
        profile.recordings > 1 ? " in " + profile.recordings + " recordings" : "");
  }

  /** Without the empty ones. */
  List<Section> sections() {
    Section byClass =
        new Section("Locations: the classes whose statements pay most to find their caller");
    for (Map.Entry<String, Cost> each : locations) {
      byClass.rows.add(
          new Section.Row(
              each.getValue(), Cause.LOCATION.word(), each.getKey(), each.getKey(), ""));
    }
    List<Section> sections =
        new ArrayList<>(
            Arrays.asList(
                section(
                    "Skippable: the costliest disabled statements",
                    each -> each.cause == Cause.SKIPPABLE,
                    each ->
                        each.verdict.word()
                            + (each.suspicion != null
                                ? ", suspect"
                                : each.review != null ? ", to review" : "")),
                section(
                    "To review: check that the program does not need what these arguments do",
                    each ->
                        each.cause == Cause.SKIPPABLE
                            && !answer.options.isEmpty()
                            && !concernOf(each.statement).isEmpty(),
                    Report::concernOf),
                section(
                    "Kept: lazylog would not skip these, so guard them by hand",
                    each -> each.cause == Cause.KEPT,
                    each -> each.reason),
                section(
                    "Written: these cost less only if less is logged",
                    each -> each.cause == Cause.WRITTEN,
                    each -> ""),
                byClass));
    sections.removeIf(section -> section.rows.isEmpty());
    return sections;
  }

  private static String concernOf(Statement statement) {
    return statement.suspicion != null
        ? "suspect: " + statement.suspicion
        : statement.review != null ? statement.review : "";
  }

  private Section section(
      String heading, Predicate<StatementCost> test, Function<Statement, String> remark) {
    Section section = new Section(heading);
    for (StatementCost each : statements) {
      Location at = each.statement.location;
      if (test.test(each)) {
        section.rows.add(
            new Section.Row(
                each.cost,
                each.cause.word(),
                at.level + " " + at.fileAndLine() + " " + ShortNames.methodOf(at),
                at.className,
                shortened(remark.apply(each.statement))));
      }
    }
    return section;
  }

  /** An option must stay as it is to be typed. */
  private static String shortened(String remark) {
    return remark.contains("guard=") ? remark : ShortNames.in(remark);
  }
}
