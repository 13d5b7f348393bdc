package io.lazylog.agent.weave;

import io.lazylog.agent.scan.InputFile;
import io.lazylog.runtime.support.Streams;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.classfile.LoaderSource;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** A zip file. Entries that stay are copied as they are, without being unpacked. */
final class Archive implements Container {
  private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/[^/]+\\.(RSA|DSA|EC)");
  private static final Pattern LEADS_OUTSIDE =
      Pattern.compile("(?s)^[/\\\\]|^[A-Za-z]:|(^|[/\\\\])\\.\\.([/\\\\]|$)");

  private final Path file;
  private final ZipFile zip;
  private final List<ZipArchiveEntry> stored;
  private final List<Entry> entries = new ArrayList<>();

  /** The place is its name in messages. */
  Archive(Path file, String place) throws IOException {
    this.file = file;
    zip = ZipFile.builder().setPath(file).get();
    stored = Collections.list(zip.getEntries());
    for (ZipArchiveEntry entry : stored) {
      if (LEADS_OUTSIDE.matcher(entry.getName()).find()) {
        zip.close();
        throw new Refused(
            place + " has an entry that leads outside it: " + Text.excerpt(entry.getName()));
      }
      entries.add(
          new Entry(
              entry.getName(),
              new InputFile(place + "!/" + entry.getName(), () -> zip.getInputStream(entry))));
    }
  }

  @Override
  public List<Entry> entries() {
    return entries;
  }

  @Override
  public boolean isSigned() {
    return entries.stream().anyMatch(entry -> SIGNATURE.matcher(entry.name).matches());
  }

  @Override
  public void write(Path target) throws IOException {
    if (entries.stream().allMatch(entry -> entry.replacement == null)) {
      Files.copy(file, target);
      return;
    }
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(target);
        java.util.zip.ZipFile commented = new java.util.zip.ZipFile(file.toFile())) {
      out.writePreamble(launchScript());
      out.setComment(commented.getComment() == null ? "" : commented.getComment());
      for (int i = 0; i < entries.size(); i++) {
        InputFile.Opener replacement = entries.get(i).replacement;
        try (InputStream in =
            replacement == null ? zip.getRawInputStream(stored.get(i)) : replacement.open()) {
          if (replacement == null) {
            out.addRawArchiveEntry(stored.get(i), in);
          } else {
            out.putArchiveEntry(
                i < stored.size() ? withoutContent(stored.get(i)) : added(entries.get(i).name));
            IOUtils.copy(in, out);
            out.closeArchiveEntry();
          }
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** What stands before the first entry, and makes a jar run as a command. */
  private byte[] launchScript() throws IOException {
    long length = stored.stream().mapToLong(ZipArchiveEntry::getLocalHeaderOffset).min().orElse(0);
    if (length > LoaderSource.MAX_CLASS_BYTES) {
      throw new Streams.TooLarge(LoaderSource.MAX_CLASS_BYTES);
    }
    byte[] script = new byte[(int) length];
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      in.readFully(script);
    }
    return script;
  }

  private static ZipArchiveEntry withoutContent(ZipArchiveEntry old) throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(old);
    entry.setCompressedSize(-1);
    return entry;
  }

  /** Stored, as Spring Boot needs it, and no newer than the rest. */
  private ZipArchiveEntry added(String name) {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setMethod(ZipArchiveEntry.STORED);
    entry.setTime(stored.get(0).getTime());
    return entry;
  }
}
