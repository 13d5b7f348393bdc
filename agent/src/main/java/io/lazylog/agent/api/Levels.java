package io.lazylog.agent.api;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** The level names of all the APIs on one scale. */
public final class Levels {
  private static final String[] FROM_MOST_VERBOSE = {
    " ALL FINEST ",
    " TRACE FINER ",
    " DEBUG FINE ",
    " CONFIG ",
    " INFO ",
    " WARN WARNING ",
    " ERROR SEVERE ",
    " FATAL "
  };

  private Levels() {}

  public static boolean isKnown(String level) {
    return order(level) >= 0;
  }

  /** Higher is more severe; -1 for an unknown name. */
  public static int order(String level) {
    String word = " " + level + " ";
    for (int i = 0; i < FROM_MOST_VERBOSE.length; i++) {
      if (FROM_MOST_VERBOSE[i].contains(word)) {
        return i;
      }
    }
    return -1;
  }

  /** The level that an instruction loads, if that is a standard one. */
  public static @Nullable String loadedBy(@Nullable AbstractInsnNode instruction) {
    if (instruction == null || instruction.getOpcode() != Opcodes.GETSTATIC) {
      return null;
    }
    FieldInsnNode field = (FieldInsnNode) instruction;
    boolean ofLevelType = field.owner.endsWith("Level") || field.owner.endsWith("Priority");
    return ofLevelType && isKnown(field.name) ? field.name : null;
  }
}
