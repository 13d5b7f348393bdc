package io.lazylog.maven;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.FileTime;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Weaves the project's classes, or its jar or WAR once that is packaged, so that it needs no agent.
 */
@Mojo(
    name = "weave",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class WeaveMojo extends LazylogMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    File artifact = project.getArtifact().getFile();
    boolean isPackaged = artifact != null && artifact.isFile();
    Path target = isPackaged ? requireNonNull(artifact).toPath() : classes();
    Path scratch = workDirectory().resolve("weaving");
    try {
      if (project.getPackaging().equals("pom") || FileTrees.filesIn(target).isEmpty()) {
        getLog().info("There is nothing to weave.");
        return;
      }
      FileTrees.delete(scratch);
      Originals originals =
          new Originals(
              workDirectory().resolve(isPackaged ? "unwoven-archive" : "unwoven-classes"));
      Path unwoven = originals.copyUnwoven(target, scratch.resolve(target.getFileName()));
      // Skipping also undoes what an earlier build wove.
      originals.install(unwoven, skip ? unwoven : weave(unwoven, scratch.resolve("woven")), target);
      FileTrees.delete(scratch);
      if (isPackaged && !skip) {
        makeOutOfDate(target);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("cannot weave " + target + ": " + e, e);
    }
  }

  private Path weave(Path unwoven, Path woven) throws IOException, MojoFailureException {
    command("weave")
        .with("--output=" + woven, unwoven.toString())
        .run(project.getBasedir(), "nothing was woven; the warning above says why");
    if (Originals.differ(unwoven, woven)) {
      RuntimeCheck.require(project, woven);
    }
    return woven;
  }

  /**
   * Otherwise the next build would keep this archive, and Shade would take its woven classes for
   * the originals.
   */
  private void makeOutOfDate(Path archive) throws IOException {
    FileTime later = FileTime.fromMillis(Files.getLastModifiedTime(archive).toMillis() + 1);
    Path descriptor =
        Paths.get(project.getBuild().getDirectory(), "maven-archiver", "pom.properties");
    if (Files.exists(descriptor)) {
      Files.setLastModifiedTime(descriptor, later);
    }
  }
}
