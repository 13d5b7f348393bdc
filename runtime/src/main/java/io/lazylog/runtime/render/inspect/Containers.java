package io.lazylog.runtime.render.inspect;

import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.EventObject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Which classes hold other objects, and how those can be reached. */
final class Containers {
  /** With their views. Iterating them takes no lock, and they never wrap another collection. */
  private static final List<String> PLAIN =
      Arrays.asList(
          "java.util.ArrayDeque",
          "java.util.ArrayList",
          "java.util.Arrays",
          "java.util.EnumMap",
          "java.util.HashMap",
          "java.util.HashSet",
          "java.util.IdentityHashMap",
          "java.util.ImmutableCollections",
          "java.util.JumboEnumSet",
          "java.util.KeyValueHolder",
          "java.util.LinkedHashMap",
          "java.util.LinkedList",
          "java.util.PriorityQueue",
          "java.util.RegularEnumSet",
          "java.util.TreeMap",
          "java.util.TreeSet",
          "java.util.concurrent.ConcurrentHashMap",
          "java.util.concurrent.ConcurrentLinkedQueue",
          "java.util.concurrent.ConcurrentSkipListMap",
          "java.util.concurrent.CopyOnWriteArrayList",
          "java.util.concurrent.CopyOnWriteArraySet");

  private static final String[] PLAIN_FAMILIES = {
    "java.util.AbstractMap$Simple",
    "java.util.Collections$Copies",
    "java.util.Collections$Empty",
    "java.util.Collections$Singleton",
    "com.google.common.collect.RegularImmutable",
    "com.google.common.collect.SingletonImmutable"
  };

  private Containers() {}

  static boolean isContainer(Class<?> type) {
    return Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || Map.Entry.class.isAssignableFrom(type);
  }

  /** Whether its content can be read through its methods, with no effect. */
  static boolean isPlain(Class<?> type) {
    return isContainer(type) && (isListed(type) || isListed(readerOf(type)));
  }

  /** Whether it is the JDK's own code that iterates, over elements that the object holds itself. */
  static boolean ownsItsElements(Class<?> type) {
    // The JDK's wrappers and views are all hidden behind factory methods.
    Class<?> reader = readerOf(type);
    return Types.isJdk(reader)
        && Modifier.isPublic(reader.getModifiers())
        && !Modifier.isAbstract(reader.getModifiers());
  }

  /** Whether the fields that this class of the JDK declares can lead to the program's objects. */
  static boolean hasContentInFields(Class<?> jdkType) {
    return jdkType.getName().startsWith("java.util.")
        && jdkType != AbstractMap.class // It only caches its views.
        && (isContainer(jdkType)
            || jdkType.getName().endsWith("Node")
            || jdkType == EventObject.class
            || jdkType == AtomicReferenceArray.class);
  }

  private static Class<?> readerOf(Class<?> type) {
    if (Collection.class.isAssignableFrom(type)) {
      return Types.implementerOf(type, "iterator");
    }
    return Types.implementerOf(type, Map.class.isAssignableFrom(type) ? "entrySet" : "getValue");
  }

  private static boolean isListed(Class<?> type) {
    String name = type.getName();
    for (String family : PLAIN_FAMILIES) {
      if (name.startsWith(family)) {
        return true;
      }
    }
    int nested = name.indexOf('$');
    return PLAIN.contains(nested < 0 ? name : name.substring(0, nested));
  }
}
