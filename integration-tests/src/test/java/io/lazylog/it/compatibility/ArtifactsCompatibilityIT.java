package io.lazylog.it.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Project;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users' builds name, and what their code is compiled against. */
class ArtifactsCompatibilityIT {
  private static final String ASPECTS = "aspects/target/lazylog-aspects-VERSION.jar";

  @ParameterizedTest
  @CsvSource({
    "lazylog-agent, agent/target/lazylog-agent.jar",
    "lazylog-annotations, annotations/target/lazylog-annotations-VERSION.jar",
    "lazylog-aspects, " + ASPECTS
  })
  void coordinatesAndPaths(String artifact, String path) throws IOException {
    Properties coordinates = new Properties();
    try (JarFile jar = new JarFile(built(path).toFile())) {
      String entry = "META-INF/maven/io.lazylog/" + artifact + "/pom.properties";
      assertThat(jar.getEntry(entry)).as(entry).isNotNull();
      coordinates.load(jar.getInputStream(jar.getEntry(entry)));
    }

    assertThat(coordinates)
        .containsEntry("groupId", "io.lazylog")
        .containsEntry("artifactId", artifact)
        .containsEntry("version", Project.VERSION);
  }

  @Test
  void moduleNames() {
    assertThat(ModuleFinder.of(Project.ANNOTATIONS, Project.AGENT).findAll())
        .extracting(module -> module.descriptor().name())
        .containsExactlyInAnyOrder("io.lazylog", "io.lazylog.agent");
  }

  @ParameterizedTest
  @CsvSource({
    "Traced, METHOD CONSTRUCTOR TYPE",
    "DebugOnFailure, METHOD TYPE",
    "NotTraced, METHOD CONSTRUCTOR TYPE",
    "Redact, PARAMETER METHOD TYPE",
    "Eager, METHOD"
  })
  void annotationsKeepTheirTargetsAndNeedNoAttribute(String name, String targets) throws Exception {
    try (URLClassLoader loader = loaderOf(Project.ANNOTATIONS)) {
      Class<?> annotation = loader.loadClass("io.lazylog." + name);

      assertThat(annotation.getAnnotation(Retention.class).value())
          .isEqualTo(RetentionPolicy.RUNTIME);
      assertThat(annotation.getAnnotation(Target.class).value())
          .extracting(ElementType::name)
          .contains(targets.split(" "));
      assertThat(annotation.getDeclaredMethods())
          .allMatch(attribute -> attribute.getDefaultValue() != null);
    }
  }

  @Test
  void theAttributesOfTracedKeepTheirTypesAndDefaults() throws Exception {
    try (URLClassLoader loader = loaderOf(Project.ANNOTATIONS)) {
      assertThat(loader.loadClass("io.lazylog.Traced").getDeclaredMethods())
          .extracting(ArtifactsCompatibilityIT::declaration)
          .contains(
              "io.lazylog.Traced$Level level = [TRACE]",
              "io.lazylog.Traced$Level exceptionLevel = [ERROR]",
              "java.lang.String logger = []",
              "boolean args = [true]",
              "boolean result = [true]",
              "long slowMillis = [-1]",
              "java.lang.Class<? extends java.lang.Throwable>[] ignore = [[]]");
      assertThat(Arrays.stream(loader.loadClass("io.lazylog.Traced$Level").getEnumConstants()))
          .extracting(Object::toString)
          .containsSubsequence("TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL", "OFF");
    }
  }

  @Test
  void theAspectLeavesOnlyItsPointcutScopeToBeDefined() throws Exception {
    try (URLClassLoader loader =
        loaderOf(built(ASPECTS), Libraries.jar("org.aspectj:aspectjrt:1.9.27"))) {
      Class<?> aspect = loader.loadClass("io.lazylog.aspects.FlowTracing");

      assertThat(aspect).isPublic();
      assertThat(aspect.getMethods())
          .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
          .extracting(Method::toString)
          .containsExactly("public abstract void io.lazylog.aspects.FlowTracing.scope()");
    }
  }

  private static String declaration(Method attribute) {
    return "%s %s = %s"
        .formatted(
            attribute.getGenericReturnType().getTypeName(),
            attribute.getName(),
            Arrays.deepToString(new Object[] {attribute.getDefaultValue()}));
  }

  private static Path built(String path) {
    return Project.ROOT.resolve(path.replace("VERSION", Project.VERSION));
  }

  private static URLClassLoader loaderOf(Path... jars) {
    return new URLClassLoader(
        Stream.of(jars).map(jar -> Io.get(() -> jar.toUri().toURL())).toArray(URL[]::new),
        ClassLoader.getPlatformClassLoader());
  }
}
