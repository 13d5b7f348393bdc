package io.lazylog.runtime.link;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a class that is stored names its links. Every later run time must still serve the versions so
 * far: their entry class, their links, and the data of each.
 */
public final class WovenFormat {
  public static final int VERSION = 3;

  /** The internal name of the class that woven code calls. */
  public static final String ENTRY_CLASS = "io/lazylog/runtime/Woven";

  /** A woven class cannot tell a mock from a logger, so it skips nothing beside one of these. */
  public static final List<String> MOCKING_CLASSES =
      Collections.unmodifiableList(
          Arrays.asList("org.mockito.Mockito", "io.mockk.MockKKt", "mockit.Mocked"));

  private static final char BEFORE_VERSION = '$';

  private WovenFormat() {}

  /** Format 3 only added a link. The others keep their names, so older run times serve them. */
  public static String nameOf(Link link) {
    return nameOf(link, link == Link.LOCATE ? 3 : 2);
  }

  public static String nameOf(Link link, int version) {
    return link.name() + BEFORE_VERSION + version;
  }

  public static int versionOf(String name) {
    return Integer.parseInt(name.substring(name.indexOf(BEFORE_VERSION) + 1));
  }

  /** Also takes a name with no version, as the agent writes it. */
  public static Link linkNamed(String name) {
    return Link.valueOf(
        name.indexOf(BEFORE_VERSION) < 0 ? name : name.substring(0, name.indexOf(BEFORE_VERSION)));
  }

  /** What a link of any version answers for its class to run as it would unwoven. */
  public static @Nullable Object neutralAnswerOf(String name) {
    return name.startsWith("MAY_") ? Boolean.TRUE : name.startsWith("IS_") ? Boolean.FALSE : null;
  }
}
