package io.lazylog.agent;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layout that docs/architecture.md and each package-info.java describe. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.lazylog");
  private static final List<String> MODULES = List.of("runtime", "aspects", "weaver", "agent");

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
