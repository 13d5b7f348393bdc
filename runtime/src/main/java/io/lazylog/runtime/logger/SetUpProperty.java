package io.lazylog.runtime.logger;

import java.util.ArrayList;
import java.util.List;

/**
 * A system property that a library reads once, as it starts, and that launchers therefore set in
 * code.
 */
public final class SetUpProperty {
  private static final String SETTER = "setProperty";

  public final String name;

  /** The class that has been initialised once it is too late. */
  public final String readBy;

  /** The method that a class must name beside {@link #name} to count as setting it. */
  public final String setter;

  /** Whether launchers go on to prepare a class loader for the library after they have set it. */
  public final boolean namesAClass;

  private SetUpProperty(String name, String readBy, boolean namesAClass, String setter) {
    this.name = name;
    this.setter = setter;
    this.readBy = readBy;
    this.namesAClass = namesAClass;
  }

  public static List<SetUpProperty> readBy(String libraryClass, String... names) {
    List<SetUpProperty> properties = new ArrayList<>();
    for (String name : names) {
      properties.add(new SetUpProperty(name, libraryClass, false, SETTER));
    }
    return properties;
  }

  public static SetUpProperty namingAClass(String libraryClass, String name) {
    return new SetUpProperty(name, libraryClass, true, SETTER);
  }

  /** A static method that configures the library only if it is what starts it. */
  public static SetUpProperty call(String libraryClass, String owner, String method) {
    return new SetUpProperty(owner, libraryClass, true, method);
  }
}
