package io.lazylog.agent.profile;

import static io.lazylog.agent.profile.ExampleStacks.changed;
import static io.lazylog.agent.profile.ExampleStacks.elsewhere;
import static io.lazylog.agent.profile.ExampleStacks.locating;
import static io.lazylog.agent.profile.ExampleStacks.moved;
import static io.lazylog.agent.profile.ExampleStacks.sampled;
import static io.lazylog.agent.profile.ExampleStacks.stacksOf;
import static io.lazylog.agent.profile.ExampleStacks.through;
import static io.lazylog.agent.profile.ExampleStacks.times;
import static org.assertj.core.api.Assertions.assertThat;

import com.acme.Examples;
import io.lazylog.agent.input.Scratch;
import io.lazylog.agent.profile.costs.Attribution;
import io.lazylog.agent.profile.costs.Cause;
import io.lazylog.agent.profile.costs.Doubt;
import io.lazylog.agent.profile.costs.Profile;
import io.lazylog.agent.profile.costs.Program;
import io.lazylog.agent.profile.report.Report;
import io.lazylog.agent.profile.samples.Frame;
import io.lazylog.agent.profile.samples.Recording;
import io.lazylog.agent.profile.samples.SampledStack;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Charges real stacks, each taken at a known place. */
class AttributionTest {
  @TempDir Path classes;
  private final Profile profile = new Profile();
  private Program program;

  @BeforeEach
  void copyTheExamples() throws Exception {
    for (String name : List.of("Examples.class", "Examples$1.class", "Examples$AuditLog.class")) {
      try (var in = Examples.class.getResourceAsStream(name)) {
        Files.copy(in, classes.resolve(name));
      }
    }
    // Taking a stack has effects, which are not what these tests are about.
    List<String> options = List.of("defer=all", "safe=shop.Declared*");
    program = new Program(List.of(classes), options, new Scratch(classes), profile::problem);
  }

  @AfterEach
  void close() {
    program.close();
    assertThat(profile.problems).isEmpty();
  }

  @Test
  void onlyTheArgumentsCountOnALineWithOtherWork() {
    assertThat(charge(stacksOf(Examples::sharedLine))).containsExactly("sharedLine skippable 1");
    assertThat(profile.cpuShare(profile.of(Cause.SKIPPABLE))).isEqualTo(1 / 3.0);
  }

  @Test
  void aStatementIsFoundOverSeveralLinesAndInALambda() {
    assertThat(charge(stacksOf(Examples::severalLines, Examples::inLambda, Examples::earlierText)))
        .containsExactlyInAnyOrder(
            "severalLines skippable 1", "lambda skippable 1", "earlierText skippable 1");
  }

  @Test
  void whatLazylogWouldNotSkipIsKept() {
    assertThat(charge(stacksOf(Examples::kept, Examples::unknownLogger)))
        .containsExactlyInAnyOrder("kept kept 1", "unknownLogger kept 1");
    assertThat(profile.statements())
        .anyMatch(each -> each.statement.reason.contains("logger is not understood"));
  }

  @Test
  void ofNestedStatementsTheOutermostThatCanBeSkippedHasTheSample() {
    assertThat(
            charge(
                stacksOf(
                    Examples::skippableInKept,
                    Examples::skippableInWritten,
                    Examples::writtenInSkippable)))
        .containsExactlyInAnyOrder("inner skippable 2", "writtenInSkippable skippable 1");
  }

  @Test
  void aFinerStatementIsWrittenIfTheSamplesShowIt() {
    assertThat(
            charge(
                stacksOf(
                    Examples::sameLogger,
                    Examples::seenWritten,
                    Examples::finerOnSameLogger,
                    Examples::severalLines)))
        .containsExactlyInAnyOrder(
            "seenWritten written 2",
            "sameLogger written 1",
            "finerOnSameLogger skippable 1",
            "severalLines skippable 1");
  }

  @Test
  void aGuardThatWasPassedOrASupplierThatRanShowsIt() {
    assertThat(charge(stacksOf(Examples::guarded, Examples::supplied)))
        .containsExactlyInAnyOrder("guarded written 1", "supplied written 1");
  }

  @Test
  void inlinedFramesAtTheTopDoNotShowIt() {
    List<SampledStack> stacks = stacksOf(Examples::seenWritten);
    stacks.replaceAll(stack -> sampled(stack.frames, false, stack.frames.size() - 1));

    assertThat(charge(stacks)).contains("seenWritten skippable 1");
  }

  @Test
  void aSampleThatOnlyFellNearAGuardedStatementIsNotIts() {
    List<SampledStack> stacks = stacksOf(Examples::guarded);
    stacks.replaceAll(stack -> sampled(stack.frames, false, stack.frames.size() - 1));

    assertThat(charge(stacks)).isEmpty();
  }

  @Test
  void oneSampleInThousandsDoesNotShowIt() {
    List<SampledStack> stacks = stacksOf(Examples::seenWritten);
    stacks.get(0).cost.samples = 5000;

    assertThat(charge(stacks)).contains("seenWritten skippable 5000");
  }

  @Test
  void eachJvmOfAFleetHasItsOwnLevels() {
    charge(stacksOf(Examples::seenWritten));

    assertThat(charge(stacksOf(Examples::seenWritten).subList(0, 1)))
        .containsExactly("seenWritten written 2", "seenWritten skippable 1");
  }

  @Test
  void aLocationIsAPartOfWhatIsWrittenAndNamesItsClass() {
    List<Frame> frames = new ArrayList<>(stacksOf(Examples::seenWritten).get(1).frames);
    frames.add(new Frame("java/util/logging/LogRecord", "inferCaller", "()V", 0, 1));

    assertThat(charge(List.of(sampled(frames, false, 0)))).containsExactly("seenWritten written 1");
    assertThat(profile.of(Cause.LOCATION).samples).isEqualTo(1);
    assertThat(profile.locations).containsOnlyKeys("com.acme.Examples");
  }

  @Test
  void costlyLocationsAreWorthTheOption() throws Exception {
    charge(List.of(times(60, locating()), times(940, elsewhere())));

    assertThat(text())
        .startsWith("lazylog is worth adding: finding the caller of written statements takes 6.0%")
        .contains("=include=com.acme.Examples,defer=all,location=com.acme.Examples\n");
    assertThat(json()).contains("\"worthAdding\": \"yes\"");
  }

  @Test
  void cheapLocationsAreNot() throws Exception {
    charge(List.of(times(10, locating()), times(990, elsewhere())));

    assertThat(text()).startsWith("lazylog is not worth adding").doesNotContain("location=");
  }

  @Test
  void norAreWalksThatTheOptionWouldLeave() throws Exception {
    charge(
        List.of(
            times(100, locating("ch/qos/logback/classic/pattern/CallerDataConverter.convert")),
            times(100, locating("org/apache/log4j/Category.callAppenders")),
            times(100, locating("ch/qos/logback/core/AppenderBase.doAppend", "shop/Own.append")),
            times(700, elsewhere())));

    assertThat(profile.of(Cause.LOCATION).samples).isEqualTo(300);
    assertThat(text()).doesNotContain("location=");
  }

  @Test
  void theWalksThatWouldStayGetANote() throws Exception {
    SampledStack walk = locating("org/apache/log4j/Category.callAppenders");
    walk.cost.bytes = 1000;
    walk.cost.allocationSamples = 100;
    charge(List.of(times(300, walk), times(700, elsewhere())));

    assertThat(text().replaceAll("\\s+", " "))
        .contains("100% of allocation is in stack walks that the option");
  }

  @Test
  void norAreThoseThatEndInLog4jsAdapter() throws Exception {
    String adapter = "org/apache/logging/log4j/jul/ApiLogger";
    for (String last : List.of("Object", "String")) {
      List<Frame> frames = new ArrayList<>(locating().frames);
      frames.add(frames.size() - 1, new Frame(adapter, "log", "(Ljava/lang/" + last + ";)V", 0, 1));
      charge(List.of(times(300, sampled(frames, false, 0)), times(700, elsewhere())));

      assertThat(text().contains("location=")).as(last).isEqualTo(last.equals("String"));
    }
  }

  @Test
  void codeThatAnAgentMovedIsFoundByItsLineAndCallee() {
    List<SampledStack> stacks =
        stacksOf(Examples::sharedLine, Examples::severalLines, Examples::sameCallOnLine);

    assertThat(charge(changed(stacks, frame -> moved(frame, 7, 0))))
        .containsExactlyInAnyOrder("sharedLine skippable 1", "severalLines skippable 1");
    assertThat(profile.of(Doubt.SHARED_LINE).samples).isEqualTo(2);
    assertThat(profile.of(Doubt.OTHER_VERSION).samples).isZero();
  }

  @Test
  void whatStillRunsInAClassThatLazylogRewroteIsKept() {
    Recording recording = new Recording(classes);
    recording.noteJvmArguments("-Xmx1g -javaagent:/opt/lazylog-agent.jar=include=shop..*");

    assertThat(charge(changed(stacksOf(Examples::severalLines), at -> moved(at, 7, 0)), recording))
        .containsExactly("severalLines kept 1");
  }

  @Test
  void anotherVersionOfAClassIsNotGuessedAt() throws Exception {
    List<SampledStack> stacks = stacksOf(Examples::sharedLine, Examples::severalLines);
    stacks = changed(stacks, frame -> moved(frame, 0, 4));
    stacks.forEach(stack -> stack.cost.samples = 100);

    assertThat(charge(stacks)).isEmpty();
    assertThat(text()).startsWith("It cannot be told").contains("not the jars that ran");
  }

  @Test
  void aMissingClassAndACutStackAreSaidButAGeneratedClassIsNot() throws Exception {
    SampledStack missing = sampled(List.of(new Frame("lib/Gone", "run", "()V", 0, 1)), true, 0);
    missing.cost.samples = 300;
    charge(
        List.of(missing, sampled(List.of(new Frame("a/B$$Lambda", "c", "()V", 0, 0)), false, 0)));

    assertThat(text())
        .startsWith("It cannot be told")
        .contains("none of the jars has (lib.Gone)", "stacks that were cut");
  }

  @Test
  void theAnswerNeedsEnoughSamples() throws Exception {
    List<SampledStack> stacks = stacksOf(Examples::sharedLine);
    charge(stacks);
    assertThat(text()).startsWith("There are too few samples to tell (3 ");

    stacks.get(0).cost.samples = 1000;
    stacks.get(0).cost.seconds = 1000;
    charge(stacks);
    assertThat(text()).startsWith("lazylog is not worth adding");

    stacks.get(2).cost.samples = 1000;
    stacks.get(2).cost.seconds = 1000;
    charge(stacks);
    assertThat(text().lines().findFirst().orElseThrow())
        .startsWith("lazylog is worth adding: disabled log statements take 33% of processor time")
        .endsWith("-javaagent:lazylog-agent.jar=include=com.acme.Examples,defer=all");
  }

  @Test
  void aLevelThatWasOnlyGuessedGivesNoAllClear() throws Exception {
    charge(List.of(times(50, stacksOf(Examples::atInfo).get(0)), times(500, elsewhere())));
    assertThat(text().lines().findFirst().orElseThrow())
        .startsWith("It cannot be told")
        .contains("never seen written take 9.1% of processor time", "--running-at");

    profile.isLevelGiven = true;
    assertThat(text()).startsWith("lazylog is not worth adding");
  }

  @Test
  void allocationThatWasNotSampledGivesNoAllClear() throws Exception {
    charge(List.of(times(20, stacksOf(Examples::severalLines).get(0)), times(980, elsewhere())));

    assertThat(text()).startsWith("It cannot be told").contains("samples of allocation (0)");
  }

  @Test
  void allocationInAMissingClassGivesNoAllClear() throws Exception {
    SampledStack missing = sampled(List.of(new Frame("lib/Gone", "run", "()V", 0, 1)), false, 0);
    missing.cost.allocationSamples = 100;
    missing.cost.bytes = 100;
    Recording recording = new Recording(classes);
    recording.squaredBytes = 100;
    charge(List.of(missing, times(999, elsewhere())), recording);

    assertThat(text()).startsWith("It cannot be told").contains("and 100% of allocation; in the");
  }

  @Test
  void anAllClearFromCutStacksSaysSo() throws Exception {
    charge(List.of(times(500, sampled(elsewhere().frames, true, 0))));

    assertThat(text().lines().findFirst().orElseThrow())
        .startsWith("lazylog is not worth adding")
        .endsWith("unless their arguments go deeper than the recorded stacks.");
  }

  @Test
  void noSavingIsPromisedBehindAFilterThatStopsSkipping() throws Exception {
    String turbo = "ch/qos/logback/classic/spi/TurboFilterList.getTurboFilterChainDecision";
    String log4j = "org/apache/logging/log4j/core/";
    charge(
        List.of(
            times(500, stacksOf(Examples::severalLines).get(0)),
            through(turbo, "ch/qos/logback/classic/turbo/MarkerFilter.decide"),
            through(turbo, "shop/DeclaredFilter.decide"),
            through(log4j + "config/AppenderControl.callAppender", "shop/OnAppender.filter")));
    assertThat(text()).startsWith("lazylog is worth adding").doesNotContain("A filter is asked");

    charge(
        List.of(
            through(turbo, "ch/qos/logback/classic/turbo/DuplicateMessageFilter.decide"),
            through(
                log4j + "Logger$PrivateConfig.filter",
                log4j + "filter/CompositeFilter.filter",
                log4j + "filter/AbstractFilter.filter",
                "shop/Tenants.filter")));
    assertThat(text().lines().findFirst().orElseThrow())
        .startsWith("lazylog skips nothing behind the filter")
        .endsWith("safe=ch.qos.logback.classic.turbo.DuplicateMessageFilter:shop.Tenants");
    assertThat(json()).containsPattern("\"worthAdding\": ?\"unknown\"").doesNotContain("include=");
  }

  @Test
  void aFilterThatStopsTheAgentIsNamed() throws Exception {
    Recording recording = new Recording(classes);
    recording.hasLazylog = true;
    SampledStack stillRuns =
        changed(stacksOf(Examples::severalLines), at -> moved(at, 7, 0)).get(0);
    SampledStack filter = through("ch/qos/logback/classic/spi/TurboFilterList.x", "shop/F.decide");
    charge(List.of(times(500, stillRuns), filter), recording);

    assertThat(text().lines().findFirst().orElseThrow())
        .endsWith("give lazylog the option safe=shop.F");
  }

  @Test
  void whatIsLeftUnderTheAgentIsAddedToItsIncludeAndDoesNotReplaceIt() throws Exception {
    Recording recording = new Recording(classes);
    recording.hasLazylog = true;
    charge(List.of(times(500, stacksOf(Examples::severalLines).get(0))), recording);

    assertThat(text())
        .startsWith("lazylog could save more")
        .contains("also covered com.acme.Examples; add that to its include=");
    assertThat(json()).contains("\"include=*..*,defer=all\"");
  }

  @Test
  void anIdleProgramGetsNoAdviceOnSettings() throws Exception {
    charge(List.of());

    assertThat(text()).startsWith("There are too few samples").doesNotContain("settings=");
  }

  @Test
  void aNameStaysTextInThePage() throws Exception {
    charge(List.of(sampled(List.of(new Frame("<script>", "run", "()V", 0, 1)), false, 0)));
    StringWriter page = new StringWriter();
    new Report(profile, List.of(), any -> true).writeHtml(page);

    assertThat(page.toString()).contains("&lt;script&gt;").doesNotContain("<script>");
  }

  private String text() throws Exception {
    StringWriter out = new StringWriter();
    new Report(profile, List.of("defer=all"), any -> true).writeText(out);
    return out.toString();
  }

  private String json() throws Exception {
    StringWriter out = new StringWriter();
    new Report(profile, List.of("defer=all"), any -> true).writeJson(out);
    return out.toString();
  }

  private List<String> charge(List<SampledStack> stacks) {
    return charge(stacks, new Recording(classes));
  }

  /** Each statement's method, cause and samples. */
  private List<String> charge(List<SampledStack> stacks, Recording recording) {
    Attribution attribution = new Attribution(program, profile, "INFO");
    attribution.addChunk(stacks);
    attribution.finish(recording);
    return profile.statements().stream()
        .map(
            each ->
                each.statement.location.method.replaceFirst("\\$.*", "")
                    + (" " + each.cause.word() + " " + each.cost.samples))
        .toList();
  }
}
