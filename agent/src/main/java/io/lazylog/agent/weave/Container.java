package io.lazylog.agent.weave;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A directory or an archive, and the way to write a copy of it. */
interface Container extends Closeable {
  /** In order. Entries may be added at the end. */
  List<Entry> entries();

  /** Whether changing an entry would break a signature. */
  boolean isSigned();

  void write(Path target) throws IOException;
}
