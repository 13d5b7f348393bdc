package io.lazylog.agent.weave;

import io.lazylog.agent.scan.Scan;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.ClassOutcome;
import io.lazylog.weaver.link.ModuleDescriptors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Weaves the classes in a container, and in the libraries inside it. */
final class ContentWeaver {
  private static final int MAX_NESTING = 3;

  private final Scan scan;
  private final Staging staging;

  ContentWeaver(Scan scan, Staging staging) {
    this.scan = scan;
    this.staging = staging;
  }

  /** Returns whether the copy needs a run time that it does not hold. */
  boolean weave(Path input, Path target) throws IOException {
    try (Container container =
        Files.isDirectory(input) ? new Directory(input) : open(input, input.toString())) {
      if (container == null) {
        throw new Refused(input + " is no directory, jar or WAR");
      }
      boolean needsRuntime = weave(container, input.toString(), 0);
      container.write(target);
      if (container instanceof Archive) {
        Directory.copyPermissions(input, target);
      }
      return needsRuntime;
    }
  }

  private boolean weave(Container container, String place, int nesting) throws IOException {
    if (container.isSigned()) {
      Console.say(place + " is signed, and stays as it is");
      return false;
    }
    List<Entry> entries = container.entries();
    Layout layout = new Layout(entries);
    boolean needsRuntime = false;
    for (Entry entry : entries) {
      if (layout.hasClass(entry.name)) {
        needsRuntime |= weaveClass(entry);
      } else if (layout.hasLibrary(entry.name) && nesting < MAX_NESTING) {
        needsRuntime |= weaveLibrary(entry, nesting + 1);
      }
    }
    if (needsRuntime && layout.application != null) {
      RuntimeLibrary.addTo(entries, layout.application);
      return false;
    }
    for (Entry entry : entries) {
      if (needsRuntime && ("/" + entry.name).endsWith("/module-info.class")) {
        requireRuntimeIn(entry);
      }
    }
    return needsRuntime;
  }

  private boolean weaveClass(Entry entry) {
    ClassOutcome outcome = scan.process(entry.original);
    entry.replaceWith(outcome == null ? null : outcome.bytes);
    return outcome != null && (outcome.bytes != null || outcome.wasWoven);
  }

  private boolean weaveLibrary(Entry entry, int nesting) throws IOException {
    Path unpacked = staging.temporaryFile();
    entry.original.copyTo(unpacked);
    try (Archive library = open(unpacked, entry.original.name)) {
      boolean needsRuntime = library != null && weave(library, entry.original.name, nesting);
      if (library != null
          && library.entries().stream().anyMatch(inner -> inner.replacement != null)) {
        Path woven = staging.temporaryFile();
        library.write(woven);
        entry.replacement = () -> Files.newInputStream(woven);
      }
      return needsRuntime;
    } finally {
      Files.delete(unpacked);
    }
  }

  private static void requireRuntimeIn(Entry descriptor) throws IOException {
    try {
      descriptor.replaceWith(ModuleDescriptors.requireRuntime(descriptor.read()));
    } catch (RuntimeException corrupt) {
      throw new Refused(
          descriptor.original.name + " cannot be made to require the run time: " + corrupt);
    }
  }

  /** Null if it is no zip file. */
  private @Nullable Archive open(Path file, String place) throws Refused {
    try {
      return new Archive(file, place);
    } catch (Refused e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      scan.result.problemUnlessKnown(place, "skipped: not a readable archive: " + e.getMessage());
      return null;
    }
  }
}
