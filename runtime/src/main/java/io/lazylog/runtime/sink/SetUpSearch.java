package io.lazylog.runtime.sink;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.logger.SetUpProperty;
import io.lazylog.runtime.support.Streams;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the class files of the running code for system properties of logging that it may set. */
final class SetUpSearch {
  private static final int MAX_CLASSES = 100;

  private final List<SetUpProperty> sought = new ArrayList<>();
  private final Set<SetUpProperty> found = new HashSet<>();
  private final Set<String> seen = new HashSet<>();

  private boolean hasPlaceholders;

  private SetUpSearch() {
    for (LoggingLibrary library : Libraries.ALL) {
      sought.addAll(library.setUpProperties());
    }
  }

  /**
   * Looks at each class on a stack, and at what the outermost reach within their own organisation's
   * packages.
   */
  static Set<SetUpProperty> inRunningCode() {
    SetUpSearch search = new SetUpSearch();
    for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
      boolean isOutermost = true;
      for (int i = stack.length - 1; i >= 0; i--) {
        String name = stack[i].getClassName().replace('.', '/');
        if (!name.startsWith("java/")
            && !name.startsWith("jdk/")
            && !name.startsWith("sun/")
            && !name.startsWith("io/lazylog/runtime/")) {
          search.visit(name, isOutermost);
          isOutermost = false;
        }
      }
    }
    return search.found;
  }

  /** In an executable jar the program is not on the class path. */
  static ClassLoader runningLoader() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return loader == null ? ClassLoader.getSystemClassLoader() : loader;
  }

  private void visit(String first, boolean withItsCallees) {
    Deque<String> pending = new ArrayDeque<>(Collections.singleton(first));
    for (int read = 0; !pending.isEmpty() && read < MAX_CLASSES; ) {
      String name = pending.removeFirst();
      if (!seen.add(name) || Libraries.owns(name)) {
        continue;
      }
      read++;
      List<String> classes = new ArrayList<>();
      Set<String> texts = constantsOf(name, classes);
      if (!hasPlaceholders && texts.contains("setProperty")) {
        hasPlaceholders = true;
        sought.addAll(Placeholders.visibleTo(runningLoader()));
      }
      for (SetUpProperty property : sought) {
        if (texts.contains(property.name)
            && (texts.contains(property.setter) || texts.contains("getProperties"))) {
          found.add(property);
        }
      }
      for (String named : classes) {
        if (withItsCallees && organisationOf(named).equals(organisationOf(first))) {
          pending.add(named);
        }
      }
    }
  }

  /** The first two parts of its package, or as many as there are. */
  private static String organisationOf(String name) {
    int first = name.indexOf('/');
    int second = name.indexOf('/', first + 1);
    return name.substring(0, Math.max(0, Math.max(first, second)));
  }

  /**
   * The texts in a class's constant pool; the classes that it names are added to the list. See JVMS
   * 4.4.
   */
  private static Set<String> constantsOf(String name, List<String> classes) {
    try (InputStream file = runningLoader().getResourceAsStream(name + ".class")) {
      if (file == null) {
        return Collections.emptySet();
      }
      DataInputStream in =
          new DataInputStream(new ByteArrayInputStream(Streams.read(file, 16 << 20)));
      in.readLong();
      String[] texts = new String[in.readUnsignedShort()];
      List<Integer> classIndexes = new ArrayList<>();
      for (int i = 1; i < texts.length; i++) {
        int tag = in.readUnsignedByte();
        if (tag == 1) {
          texts[i] = in.readUTF();
        } else if (tag == 7) {
          classIndexes.add(in.readUnsignedShort());
        } else if (tag == 5 || tag == 6) {
          in.readLong();
          i++;
        } else {
          in.readFully(new byte[tag == 15 ? 3 : tag == 8 || tag == 16 || tag >= 19 ? 2 : 4]);
        }
      }
      for (int index : classIndexes) {
        classes.add(texts[index]);
      }
      return new HashSet<>(Arrays.asList(texts));
    } catch (IOException | RuntimeException unreadable) {
      return Collections.emptySet();
    }
  }
}
