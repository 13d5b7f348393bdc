package io.lazylog.runtime.logger;

import java.util.ArrayList;
import java.util.List;

/**
 * A system property that a library reads once, as it starts, and that launchers therefore set in
 * code.
 */
public final class SetUpProperty {
  public final String name;

  /** The class that has been initialised once it is too late. */
  public final String readBy;

  /** Whether launchers go on to prepare a class loader for the library after they have set it. */
  public final boolean namesAClass;

  private SetUpProperty(String name, String readBy, boolean namesAClass) {
    this.name = name;
    this.readBy = readBy;
    this.namesAClass = namesAClass;
  }

  public static List<SetUpProperty> readBy(String libraryClass, String... names) {
    List<SetUpProperty> properties = new ArrayList<>();
    for (String name : names) {
      properties.add(new SetUpProperty(name, libraryClass, false));
    }
    return properties;
  }

  public static SetUpProperty namingAClass(String libraryClass, String name) {
    return new SetUpProperty(name, libraryClass, true);
  }
}
