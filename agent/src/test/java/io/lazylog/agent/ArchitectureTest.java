package io.lazylog.agent;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each module and package may use. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.lazylog");
  private static final List<String> MODULES = List.of("runtime", "aspects", "weaver", "agent");
  private static final String USES =
"""
agent.command     | mailbox process profile scan weave
agent.input       |
agent.live        | mailbox transform
agent.mailbox     |
agent.process     | mailbox
agent.profile     | input mailbox process scan
agent.scan        | input
agent.transform   |
agent.weave       | input scan
runtime.access    | support
runtime.backend   | access library logger support
runtime.capture   | access library logger proof support watch
runtime.flow      | access backend capture library link logger options render sink support watch
runtime.guard     | access backend library link logger proof savings support watch
runtime.library   | access backend capture guard link locate logger proof support
runtime.link      | support
runtime.locate    | access backend library link logger support watch
runtime.logger    | link
runtime.options   | logger render support
runtime.proof     | link logger support
runtime.render    | access support
runtime.savings   | link support
runtime.script    | guard library link logger proof support
runtime.sink      | access backend library logger support
runtime.support   |
runtime.watch     | backend logger support
runtime.woven     | access backend flow link options savings support
weaver.announce   | classfile link
weaver.api        | classfile
weaver.aspectj    | classfile pattern scope
weaver.classfile  |
weaver.config     | classfile options pattern scope
weaver.defer      | api classfile effects guard options pattern plan script
weaver.effects    | classfile options pattern script
weaver.guard      | classfile link plan script
weaver.link       | classfile
weaver.locate     | api classfile defer link plan
weaver.options    | pattern
weaver.pattern    | classfile
weaver.plan       |
weaver.proof      | api classfile
weaver.scope      | classfile pattern
weaver.script     | classfile
weaver.trace      | classfile config link options pattern scope
""";

  @Test
  void aModuleUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < MODULES.size() - 1; i++) {
      String[] later =
          MODULES.stream()
              .skip(i + 1)
              .map(name -> "io.lazylog." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("io.lazylog." + MODULES.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.lazylog.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
org.objectweb.asm..       | io.lazylog.weaver..
org.aspectj.weaver..      | io.lazylog.weaver.aspectj
org.aspectj..             | io.lazylog.weaver.aspectj io.lazylog.aspects
io.lazylog.weaver.aspectj | io.lazylog.weaver.aspectj
picocli..                 | io.lazylog.agent..
org.apache.commons..      | io.lazylog.agent.weave
io.lazylog..bridge        | io.lazylog..bridge
org.apache.logging..      | io.lazylog.runtime.library.log4j2.bridge
org.slf4j..               | io.lazylog.runtime.library.slf4j.bridge io.lazylog.runtime.library.logback.bridge
reactor..                 | io.lazylog.runtime.flow.later.bridge
ch.qos.logback..          | io.lazylog.runtime.library.logback.bridge
java.util.logging..       | io.lazylog.runtime.library.jul.bridge
""")
  void onlyItsOwnPlaceNames(String used, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(CLASSES);
  }

  /** A package stands for those beneath it too. A module's root may use the whole module. */
  @Test
  void aPackageUsesOnlyTheseOfItsModule() {
    Map<String, List<String>> allowed =
        USES.lines()
            .map(row -> row.split("[ |]+"))
            .collect(toMap(row -> row[0], row -> List.of(row).subList(1, row.length)));
    List<String> others = new ArrayList<>();
    for (JavaClass user : CLASSES) {
      String from = subjectOf(user);
      if (from.contains(".")) {
        assertThat(allowed).containsKey(from);
        String module = from.substring(0, from.indexOf('.') + 1);
        for (Dependency use : user.getDirectDependenciesFromSelf()) {
          String to = subjectOf(use.getTargetClass());
          if (to.startsWith(module)
              && !to.equals(from)
              && !allowed.get(from).contains(to.substring(module.length()))) {
            others.add(from + " uses " + to + ": " + use.getDescription());
          }
        }
      }
    }
    assertThat(others).isEmpty();
  }

  /** The module and the package directly beneath it, such as {@code weaver.defer}. */
  private static String subjectOf(JavaClass type) {
    List<String> parts = List.of(type.getPackageName().split("\\."));
    return type.getPackageName().startsWith("io.lazylog.")
        ? String.join(".", parts.subList(2, Math.min(4, parts.size())))
        : "";
  }

  @Test
  void aPackageIsSmallEnoughToTakeIn() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                .collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(22));
  }

  @Test
  void eachPackageSaysWhatItIsFor() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(name -> !name.equals("io.lazylog")))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            name ->
                assertThat(
                        Path.of(
                            "..",
                            name.split("\\.")[2],
                            "src/main/java",
                            name.replace('.', '/'),
                            "package-info.java"))
                    .isNotEmptyFile());
  }
}
