package io.lazylog.maven;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What all the goals are given. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class LazylogMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${plugin.artifactMap}", readonly = true, required = true)
  private Map<String, Artifact> pluginArtifacts;

  /** The agent's options, as written after -javaagent. */
  @Parameter(property = "lazylog.options")
  private @Nullable String options;

  /** Does nothing. */
  @Parameter(property = "lazylog.skip", defaultValue = "false")
  boolean skip;

  final Path agentJar() {
    return requireNonNull(pluginArtifacts.get("io.lazylog:lazylog-agent")).getFile().toPath();
  }

  /** A pom may have each on a line of its own. */
  final String options() {
    return options == null ? "" : options.trim().replaceAll("\\s*,\\s*", ",");
  }

  final Path workDirectory() {
    return Paths.get(project.getBuild().getDirectory(), "lazylog");
  }

  final Path classes() {
    return Paths.get(project.getBuild().getOutputDirectory());
  }

  /** A command that analyses the project, with its options and dependencies. */
  final AgentCommand command(String name) {
    String libraries =
        project.getArtifacts().stream()
            .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
            .map(Artifact::getFile)
            .filter(file -> file != null && file.exists())
            .map(File::getPath)
            .collect(Collectors.joining(File.pathSeparator));
    return new AgentCommand(agentJar(), name, workDirectory(), getLog())
        .with("--options=" + options(), "--class-path=" + libraries);
  }
}
