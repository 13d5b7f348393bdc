package io.lazylog.weaver.config;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;

/** An {@code aop.xml} in a file, or among a loader's resources. */
final class AopLocation {
  private AopLocation() {}

  static AopSource of(File file) {
    return new AopSource(file.getPath()) {
      @Override
      protected InputStream open() throws IOException {
        return new FileInputStream(file);
      }
    };
  }

  static AopSource of(URL url) {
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
