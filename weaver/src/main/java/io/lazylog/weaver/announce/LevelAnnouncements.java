package io.lazylog.weaver.announce;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.LevelState;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.link.LinksLocator;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one change that is made to a logging library by default: a call before and a call after each
 * write of a {@link LevelState}.
 */
public final class LevelAnnouncements {
  private static final Map<String, LevelState> BY_CLASS = new HashMap<>();

  /** The fields that are not private, so that any class in their package may write them. */
  private static final Map<String, Set<String>> SHARED_BY_PACKAGE = new HashMap<>();

  static {
    for (LoggingLibrary library : Libraries.ALL) {
      for (LevelState state : library.levelStates()) {
        BY_CLASS.put(state.className, state);
        if (state.isOpenToItsPackage) {
          Set<String> shared = new HashSet<>(sharedWith(state.className));
          shared.addAll(state.fields);
          SHARED_BY_PACKAGE.put(packageOf(state.className), shared);
        }
      }
    }
  }

  private LevelAnnouncements() {}

  /** The second parameter says whether the program may have traced methods. */
  public static boolean concern(String internalName, boolean traces) {
    LevelState state = BY_CLASS.get(internalName);
    return state == null ? !sharedWith(internalName).isEmpty() : traces || !state.isForTracing;
  }

  /** Whether the class is declared to keep a level. Any other only stands in the same package. */
  public static boolean keepsALevel(String internalName) {
    return BY_CLASS.containsKey(internalName);
  }

  /** Null if it writes no level, or this version of it does not keep its state as declared. */
  public static byte @Nullable [] add(ConstantPool pool, LinksLocator links) {
    Set<String> fields = new HashSet<>(sharedWith(pool.className()));
    LevelState state = BY_CLASS.get(pool.className());
    if (state != null) {
      if (state.fields.isEmpty()) {
        return ListAnnouncer.rewrite(pool, links.entryClass());
      }
      for (String field : state.fields) {
        if (pool.fieldReferences(field).isEmpty()) {
          return null;
        }
        fields.add(field);
      }
    }
    return FieldAnnouncer.rewrite(pool, fields, links);
  }

  private static Set<String> sharedWith(String internalName) {
    return SHARED_BY_PACKAGE.getOrDefault(packageOf(internalName), Collections.emptySet());
  }

  private static String packageOf(String internalName) {
    return internalName.substring(0, internalName.lastIndexOf('/') + 1);
  }
}
