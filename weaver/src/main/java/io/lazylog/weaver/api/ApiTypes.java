package io.lazylog.weaver.api;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.Levels;
import io.lazylog.runtime.logger.LogApi;
import io.lazylog.weaver.classfile.ClassFiles;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** Finds the logging API that a type, a name or an instruction belongs to. */
public final class ApiTypes {
  private ApiTypes() {}

  /** The API of a logger type that needs no look at class files, if this is one. */
  static @Nullable LogApi ofKnownLogger(String type) {
    for (LogApi api : Libraries.apis()) {
      if (api.isLogger(type)) {
        return api;
      }
    }
    return null;
  }

  /** The API of any logger type, subtypes included. */
  static @Nullable LogApi ofLogger(String type, ClassFiles classes) {
    LogApi api = ofKnownLogger(type);
    if (api == null) {
      for (String supertype : classes.supertypesUpToJdk(type)) {
        api = api == null ? ofKnownLogger(supertype) : api;
      }
    }
    return api;
  }

  static @Nullable LogApi ofStaticFormatter(String type) {
    for (LogApi api : Libraries.apis()) {
      if (api.isStaticFormatter(type)) {
        return api;
      }
    }
    return null;
  }

  public static boolean isBuilder(String type) {
    for (LogApi api : Libraries.apis()) {
      if (api.isBuilder(type)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any API has a log call of this name. */
  static boolean isCallName(String name) {
    for (LogApi api : Libraries.apis()) {
      if (api.callNames().contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** The level that an instruction loads, if that is a standard one. */
  public static @Nullable String levelLoadedBy(@Nullable AbstractInsnNode instruction) {
    if (instruction == null || instruction.getOpcode() != Opcodes.GETSTATIC) {
      return null;
    }
    FieldInsnNode field = (FieldInsnNode) instruction;
    boolean ofLevelType = field.owner.endsWith("Level") || field.owner.endsWith("Priority");
    return ofLevelType && Levels.isKnown(field.name) ? field.name : null;
  }
}
