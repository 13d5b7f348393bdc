package io.lazylog.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Fails the build where woven classes would not find their run time. */
final class RuntimeCheck {
  private static final String ARTIFACT = "io.lazylog:lazylog-runtime";
  private static final String CLASSES = "io/lazylog/runtime/";

  /** Shade keeps this even where it drops every class. */
  private static final String DESCRIPTOR = "META-INF/maven/io.lazylog/lazylog-runtime/";

  private RuntimeCheck() {}

  static void require(MavenProject project, Path woven) throws IOException, MojoFailureException {
    Set<String> entries = filesInArchive(woven);
    if (entries.stream().anyMatch(name -> name.endsWith("-INF/lib/lazylog-runtime.jar"))) {
      return;
    }
    Artifact runtime = project.getArtifactMap().get(ARTIFACT);
    if (runtime == null) {
      throw new MojoFailureException(
          "woven classes need a run time; add the dependency "
              + ARTIFACT
              + ", with the plugin's version");
    }
    if (entries.stream().anyMatch(name -> name.startsWith(CLASSES) || name.startsWith(DESCRIPTOR))
        && filesInArchive(runtime.getFile().toPath()).stream()
            .anyMatch(name -> name.startsWith(CLASSES) && !entries.contains(name))) {
      throw new MojoFailureException(
          "the jar holds only part of "
              + ARTIFACT
              + "; give Shade a filter for it that includes **, and do not relocate it");
    }
  }

  /** None for a directory. */
  private static Set<String> filesInArchive(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return Collections.emptySet();
    }
    try (ZipFile archive = new ZipFile(path.toFile())) {
      return archive.stream()
          .filter(entry -> !entry.isDirectory())
          .map(ZipEntry::getName)
          .collect(Collectors.toSet());
    }
  }
}
