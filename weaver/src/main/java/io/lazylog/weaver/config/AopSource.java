package io.lazylog.weaver.config;

import io.lazylog.runtime.access.AgentJar;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where an {@code aop.xml} can be read. */
public abstract class AopSource {
  public static final String PATH = "META-INF/aop.xml";

  final String name;

  protected AopSource(String name) {
    this.name = name;
  }

  protected abstract InputStream open() throws IOException;

  /** The files that a loader sees, apart from the agent's own. */
  public static List<AopSource> visibleTo(ClassLoader loader) throws IOException {
    List<AopSource> sources = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    seen.add("jar:" + AgentJar.location() + "!/" + PATH);
    for (Enumeration<URL> urls = loader.getResources(PATH);
        urls != null && urls.hasMoreElements(); ) {
      URL url = urls.nextElement();
      if (seen.add(url.toString())) {
        sources.add(of(url));
      }
    }
    return sources;
  }

  static AopSource of(File file) {
    return new AopSource(file.getPath()) {
      @Override
      protected InputStream open() throws IOException {
        return new FileInputStream(file);
      }
    };
  }

  private static AopSource of(URL url) {
    return new AopSource(url.toString().replace("%20", " ").replaceFirst("^(jar:)?file:", "")) {
      @Override
      protected InputStream open() throws IOException {
        URLConnection connection = url.openConnection();
        // A cached jar would stay open, and stale, after a redeployment.
        connection.setUseCaches(false);
        return connection.getInputStream();
      }
    };
  }
}
