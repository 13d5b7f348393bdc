package io.lazylog.weaver.classfile;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Answers questions about classes from their files, never by loading them. Caches are bounded. */
public final class ClassFiles {
  private static final int MAX_FILES = 500;
  private static final int MAX_HEADERS = 20_000;
  private static final int MAX_SUPERTYPES = 200;

  private final @Nullable ClassSource source;
  private final Map<String, SoftReference<ClassFile>> files;
  private final Map<String, List<String>> headers;
  private final @Nullable ClassFile current;

  /** With no source, nothing is known of a class but its name. */
  public ClassFiles(@Nullable ClassSource source) {
    this(source, new ConcurrentHashMap<>(), new ConcurrentHashMap<>(), null);
  }

  private ClassFiles(
      @Nullable ClassSource source,
      Map<String, SoftReference<ClassFile>> files,
      Map<String, List<String>> headers,
      @Nullable ClassFile current) {
    this.source = source;
    this.files = files;
    this.headers = headers;
    this.current = current;
  }

  /** A view that also knows the class being loaded, which may have no file of its own. */
  public ClassFiles including(@Nullable ClassFile loading) {
    return new ClassFiles(source, files, headers, loading);
  }

  public @Nullable ClassFile find(String name) {
    if (current != null && current.name.equals(name)) {
      return current;
    }
    SoftReference<ClassFile> cached = files.get(name);
    ClassFile file = cached == null ? null : cached.get();
    if (file == null) {
      file = read(name);
      if (file != null) {
        putBounded(files, name, new SoftReference<>(file), MAX_FILES);
      }
    }
    return file;
  }

  /** The class itself and every supertype that can be found, superclasses first. */
  public Set<String> supertypes(String name) {
    return supertypes(name, true);
  }

  public boolean isSubtype(String name, String ancestor) {
    return name.equals(ancestor) || supertypes(name, ClassNames.isJdk(ancestor)).contains(ancestor);
  }

  /** Like {@link #supertypes(String)}, but reads no JDK class and so lists only the nearest. */
  public Set<String> supertypesUpToJdk(String name) {
    return supertypes(name, false);
  }

  /** Those of {@link #supertypesUpToJdk} that are found, leaving out the JDK's. */
  public List<ClassFile> filesUpToJdk(String name) {
    List<ClassFile> found = new ArrayList<>();
    for (String type : supertypesUpToJdk(name)) {
      ClassFile file = ClassNames.isJdk(type) ? null : find(type);
      if (file != null) {
        found.add(file);
      }
    }
    return found;
  }

  /** The declaration that a call resolves to, unless that is in the JDK or cannot be found. */
  public @Nullable DeclaredMethod resolve(String owner, String name, String descriptor) {
    ClassFile own = ClassNames.isJdk(owner) ? null : find(owner);
    DeclaredMethod method = own == null ? null : own.method(name, descriptor);
    // Most need no supertype to be read.
    if (method == null) {
      for (ClassFile file : filesUpToJdk(owner)) {
        method = method != null ? method : file.method(name, descriptor);
      }
    }
    return method;
  }

  /** Takes a loaded class's word for its supertypes, which spares reading their files. */
  public void learnSupertypesOf(Class<?> type) {
    String name = type.getName().replace('.', '/');
    if (!headers.containsKey(name)) {
      List<Class<?>> direct = new ArrayList<>(Arrays.asList(type.getInterfaces()));
      if (type != Object.class) {
        direct.add(0, type.isInterface() ? Object.class : type.getSuperclass());
      }
      List<String> names = new ArrayList<>();
      for (Class<?> supertype : direct) {
        learnSupertypesOf(supertype);
        names.add(supertype.getName().replace('.', '/'));
      }
      putBounded(headers, name, names, MAX_HEADERS);
    }
  }

  private Set<String> supertypes(String name, boolean throughJdk) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> pending = new ArrayDeque<>();
    pending.add(name);
    while (!pending.isEmpty() && found.size() < MAX_SUPERTYPES) {
      String type = pending.removeFirst();
      if (found.add(type)
          && !type.equals("java/lang/Object")
          && (throughJdk || !ClassNames.isJdk(type))) {
        List<String> direct = directSupertypes(type);
        if (!direct.isEmpty()) {
          pending.addFirst(direct.get(0));
          pending.addAll(direct.subList(1, direct.size()));
        }
      }
    }
    return found;
  }

  private List<String> directSupertypes(String name) {
    List<String> direct = headers.get(name);
    if (direct == null) {
      ClassFile file = find(name);
      direct = file == null ? Collections.emptyList() : file.pool.directSupertypes();
      putBounded(headers, name, direct, MAX_HEADERS);
    }
    return direct;
  }

  private @Nullable ClassFile read(String name) {
    return source == null || name.startsWith("[")
        ? null
        : ClassFile.parse(source.read(name), source);
  }

  private static <V> void putBounded(Map<String, V> cache, String name, V value, int limit) {
    if (cache.size() >= limit) {
      cache.clear();
    }
    cache.put(name, value);
  }
}
