package io.lazylog.weaver.effects;

import io.lazylog.weaver.classfile.ClassFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/** Says something of chosen methods and their overrides. Filled once, by a class initialiser. */
final class MethodTable<V> {
  private final Map<String, List<Row<V>>> byName = new HashMap<>();

  /** Declares every overload of these methods. */
  void methods(V value, String type, String... names) {
    for (String name : names) {
      overload(value, type, name, "(");
    }
  }

  /** Declares the overloads whose descriptors start in this way. */
  void overload(V value, String type, String name, String descriptorStart) {
    List<Row<V>> rows = byName.get(name);
    if (rows == null) {
      rows = new ArrayList<>(1);
      byName.put(name, rows);
    }
    rows.add(new Row<>(value, type, descriptorStart));
  }

  /** The name is looked up first, because asking for supertypes reads class files. */
  @Nullable V find(MethodInsnNode call, ClassFiles classes) {
    List<Row<V>> rows = byName.get(call.name);
    if (rows == null) {
      return null;
    }
    boolean isInherited = !call.name.equals("<init>");
    for (Row<V> row : rows) {
      if (call.desc.startsWith(row.descriptorStart)
          && (call.owner.equals(row.type)
              || (isInherited && classes.isSubtype(call.owner, row.type)))) {
        return row.value;
      }
    }
    return null;
  }

  private static final class Row<V> {
    final V value;
    final String type;
    final String descriptorStart;

    Row(V value, String type, String descriptorStart) {
      this.value = value;
      this.type = type;
      this.descriptorStart = descriptorStart;
    }
  }
}
