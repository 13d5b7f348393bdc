package io.lazylog.runtime.render.inspect;

import io.lazylog.runtime.access.PrivateAccess;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The instance fields of a class, less the bookkeeping that a provider has woven into it. */
final class Fields {
  private static final String ECLIPSELINK_PREFIX = "_persistence_";
  private static final String ECLIPSELINK_HOLDER_SUFFIX = "_vh";
  private static final String[] BOOKKEEPING = {
    "$$_hibernate_", ECLIPSELINK_PREFIX, "pcStateManager", "pcDetachedState"
  };

  /** A field that has been made accessible. */
  static final class Slot {
    final Field field;
    final String name;

    /** Its accessor has {@code @Redact}. */
    final boolean redacted;

    Slot(Field field, String name, boolean redacted) {
      this.field = field;
      this.name = name;
      this.redacted = redacted;
    }
  }

  final List<String> names = new ArrayList<>();

  /** Those that are redacted or can lead somewhere. */
  final List<Slot> worthReading = new ArrayList<>();

  @Nullable Field id;

  /** False if a field's class is missing, or its module cannot be opened without the agent. */
  boolean complete = true;

  Fields(Class<?> type, Predicate<Class<?>> owners) {
    try {
      for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
        if (owners.test(owner)) {
          addDeclared(owner);
        }
      }
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unreadable) {
      complete = false;
    }
  }

  private void addDeclared(Class<?> owner) throws ReflectiveOperationException {
    for (Field field : owner.getDeclaredFields()) {
      String name = attributeName(field.getName());
      if (Modifier.isStatic(field.getModifiers()) || isBookkeeping(name)) {
        continue;
      }
      names.add(name);
      boolean redacted = !Types.isJdk(owner) && Redaction.isOnAccessorOf(field);
      if (redacted || canLeadSomewhere(field.getType())) {
        worthReading.add(new Slot(PrivateAccess.open(field), name, redacted));
      }
      if (name.equals("id") && !redacted) {
        id = PrivateAccess.open(field);
      }
    }
  }

  private static boolean canLeadSomewhere(Class<?> declared) {
    if (declared.isArray()) {
      return canLeadSomewhere(declared.getComponentType());
    }
    boolean exact = Modifier.isFinal(declared.getModifiers());
    return !exact || !Shape.isLeaf(declared) || Redaction.covers(declared);
  }

  /** EclipseLink keeps a lazy {@code team} in {@code _persistence_team_vh}. */
  private static String attributeName(String field) {
    int end = field.length() - ECLIPSELINK_HOLDER_SUFFIX.length();
    return field.startsWith(ECLIPSELINK_PREFIX) && field.endsWith(ECLIPSELINK_HOLDER_SUFFIX)
        ? field.substring(ECLIPSELINK_PREFIX.length(), end)
        : field;
  }

  private static boolean isBookkeeping(String name) {
    for (String prefix : BOOKKEEPING) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
