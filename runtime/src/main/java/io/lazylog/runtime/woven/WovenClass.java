package io.lazylog.runtime.woven;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Privileged;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Decides which links of one woven class are used. The others answer as if it were not woven. */
public final class WovenClass {
  private static final ClassValue<WovenClass> BY_CLASS =
      new ClassValue<WovenClass>() {
        @Override
        protected WovenClass computeValue(Class<?> type) {
          return new WovenClass(type);
        }
      };

  private final Class<?> type;
  private final Map<String, Boolean> oldSites = new ConcurrentHashMap<>();
  private volatile boolean isTraced;

  private WovenClass(Class<?> type) {
    this.type = type;
  }

  public static WovenClass of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  public boolean uses(String linkName) {
    try {
      return Privileged.isNeeded() ? Privileged.get(() -> decide(linkName)) : decide(linkName);
    } catch (RuntimeException | LinkageError e) {
      Console.sayOnce("woven classes run as if they were not: " + e);
      return false;
    }
  }

  /** For a class file older than Java 7, which asks on each call. */
  public boolean usesOldSite(String nameAndSpec) {
    Boolean isUsed = oldSites.get(nameAndSpec);
    if (isUsed == null) {
      isUsed = uses(nameAndSpec.substring(0, nameAndSpec.indexOf(' ')));
      oldSites.put(nameAndSpec, isUsed);
    }
    return isUsed;
  }

  /** A traced method has a link at its entry, so this is known before it meets an exception. */
  public boolean isTraced() {
    return isTraced;
  }

  private boolean decide(String linkName) {
    int version = WovenFormat.versionOf(linkName);
    if (version > WovenFormat.VERSION) {
      Console.sayOnce(
          "classes woven in format "
              + version
              + " run as if they were not, since this lazylog-runtime reads up to format "
              + WovenFormat.VERSION
              + "; use the one of the lazylog that wove them");
      return false;
    }
    Link link = WovenFormat.linkNamed(linkName);
    if (link == Link.LOCATE) {
      return WovenProgram.trustsLoggersIn(type.getClassLoader());
    }
    if (link.isGuard()) {
      return WovenProgram.defersIn(type.getClassLoader());
    }
    isTraced = WovenProgram.traces();
    return isTraced;
  }
}
