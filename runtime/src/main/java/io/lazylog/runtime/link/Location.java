package io.lazylog.runtime.link;

import io.lazylog.runtime.support.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a log statement is. */
public final class Location {
  /** Dotted. */
  public final String className;

  public final String method;
  public final String file;

  /** -1 without debug information. */
  public final int line;

  /** The API's name for the level; DYNAMIC for any other argument, CUSTOM if there is none. */
  public final String level;

  /** Without debug information, the class file stands in for the source file. */
  public Location(
      String internalName, String method, @Nullable String sourceFile, int line, String level) {
    className = internalName.replace('/', '.');
    this.method = method;
    file =
        sourceFile != null
            ? sourceFile
            : className.substring(className.lastIndexOf('.') + 1) + ".class";
    this.line = line;
    this.level = level;
  }

  public static Location decode(String encoded) {
    List<String> parts = SiteData.fieldsOf(Format1.location(encoded));
    return new Location(
        parts.get(0), parts.get(1), parts.get(2), Integer.parseInt(parts.get(3)), parts.get(4));
  }

  public String encode() {
    return SiteData.of(className, method, file, line, level);
  }

  /** The members of a JSON object, as both reports have them. */
  public String jsonMembers() {
    return "\"class\": "
        + Text.json(className)
        + ", \"method\": "
        + Text.json(method)
        + ", \"file\": "
        + Text.json(file)
        + ", \"line\": "
        + line
        + ", \"level\": "
        + Text.json(level);
  }

  public String fileAndLine() {
    return line < 0 ? file : file + ":" + line;
  }

  @Override
  public String toString() {
    return fileAndLine() + " " + className + "." + method;
  }
}
