package io.lazylog.agent.scan;

import io.lazylog.weaver.config.AopSource;
import java.io.IOException;
import java.io.InputStream;

/** A file in a directory or an archive. */
final class InputFile extends AopSource {
  /** Opens the file anew. */
  interface Opener {
    InputStream open() throws IOException;
  }

  final String name;
  private final Opener opener;

  InputFile(String name, Opener opener) {
    super(name);
    this.name = name;
    this.opener = opener;
  }

  @Override
  protected InputStream open() throws IOException {
    return opener.open();
  }
}
