package io.lazylog.agent.transform;

import static java.util.Objects.requireNonNull;

import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.scope.AgentJar;
import io.lazylog.weaver.scope.AspectJLoader;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;

/** Lends {@code aspectjrt} to a program whose aspects need it and that has none of its own. */
final class AspectJRuntime {
  private static final String[] PACKAGES = {
    "org/aspectj/lang/", "org/aspectj/runtime/", "org/aspectj/internal/lang/"
  };
  private static final String WITNESS = "org/aspectj/lang/JoinPoint.class";

  private static boolean lent;

  private AspectJRuntime() {}

  static void provideTo(ClassLoader loader, Instrumentation instrumentation) throws IOException {
    if (loader.getResource(WITNESS) == null) {
      appendToClassPath(instrumentation);
    }
  }

  private static synchronized void appendToClassPath(Instrumentation instrumentation)
      throws IOException {
    if (lent) {
      return;
    }
    // The JVM extends its class path only by a jar file.
    File copy = Files.createTempFile("lazylog-aspectjrt", ".jar").toFile();
    copy.deleteOnExit();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(copy.toPath()))) {
      for (String entry : AgentJar.entryNames()) {
        String path =
            entry.startsWith(AspectJLoader.DIRECTORY)
                ? entry.substring(AspectJLoader.DIRECTORY.length())
                : "";
        if (ClassNames.startsWithAny(path, PACKAGES)) {
          out.putNextEntry(new JarEntry(path));
          out.write(requireNonNull(AgentJar.read(entry)));
        }
      }
    }
    try (JarFile jar = new JarFile(copy)) {
      instrumentation.appendToSystemClassLoaderSearch(jar);
    }
    lent = true;
  }
}
