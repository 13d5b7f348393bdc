package io.lazylog.weaver.announce;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.LevelState;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.link.LinksLocator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one change that is made to a logging library: a call of {@code levelChanged} after each write
 * of a {@link LevelState}.
 */
public final class LevelAnnouncements {
  private static final Map<String, LevelState> BY_CLASS = new HashMap<>();

  static {
    for (LoggingLibrary library : Libraries.ALL) {
      for (LevelState state : library.levelStates()) {
        BY_CLASS.put(state.className, state);
      }
    }
  }

  private LevelAnnouncements() {}

  /** The second parameter says whether the program may have traced methods. */
  public static boolean concern(String internalName, boolean traces) {
    LevelState state = BY_CLASS.get(internalName);
    return state != null && (traces || !state.isForTracing);
  }

  /** Null if this version of the class does not keep its state as declared. */
  public static byte @Nullable [] add(ConstantPool pool, LinksLocator links) {
    LevelState state = requireNonNull(BY_CLASS.get(pool.className()));
    return state.fields.isEmpty()
        ? ListAnnouncer.rewrite(pool, links.entryClass())
        : FieldAnnouncer.rewrite(pool, state.fields, links);
  }
}
