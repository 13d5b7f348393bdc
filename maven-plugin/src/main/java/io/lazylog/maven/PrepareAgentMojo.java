package io.lazylog.maven;

import java.util.Properties;
import java.util.regex.Pattern;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Adds -javaagent to the property that Surefire and Failsafe start their JVMs with. */
@Mojo(name = "prepare-agent", defaultPhase = LifecyclePhase.INITIALIZE, threadSafe = true)
public final class PrepareAgentMojo extends LazylogMojo {
  /** The property to set. What it holds already, such as JaCoCo's agent, stays. */
  @Parameter(property = "lazylog.propertyName", defaultValue = "argLine")
  private String propertyName = "argLine";

  @Override
  public void execute() {
    Properties properties = project.getProperties();
    // A build that passes this phase twice must not add it twice.
    String jar = Pattern.quote("-javaagent:" + agentJar());
    String others =
        properties
            .getProperty(propertyName, "")
            .replaceAll("\"" + jar + "[^\"]*\"|" + jar + "\\S*", "")
            .trim();
    // Set even when skipping, since a pom may refer to it as @{argLine}.
    properties.setProperty(propertyName, skip ? others : (flag() + " " + others).trim());
    getLog().info(propertyName + " set to " + properties.getProperty(propertyName));
  }

  private String flag() {
    String flag = "-javaagent:" + agentJar() + (options().isEmpty() ? "" : "=" + options());
    // Surefire starts the JVM through a shell, which would read & and | in a pattern.
    return flag.matches("[\\w./:=,@-]+") ? flag : '"' + flag + '"';
  }
}
