package io.lazylog.weaver.proof;

import io.lazylog.runtime.proof.Term;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.analysis.Value;

/**
 * A value in a dry run: one that was read from the live logger, an object that the run made, or one
 * that is left open.
 */
final class Symbol implements Value {
  static final Symbol OPEN = new Symbol(1, null, null);
  static final Symbol WIDE_OPEN = new Symbol(2, null, null);

  /** Null unless the value is known. */
  final @Nullable Term term;

  /** Null unless the run made the object, so that changing it is no effect. */
  final @Nullable Class<?> madeAs;

  /** Of such an object. */
  final Map<Field, Symbol> fields;

  private final int size;

  private Symbol(int size, @Nullable Term term, @Nullable Class<?> madeAs) {
    this.size = size;
    this.term = term;
    this.madeAs = madeAs;
    fields = madeAs == null ? Collections.emptyMap() : new HashMap<>();
  }

  static Symbol open(Type type) {
    return type.getSize() == 2 ? WIDE_OPEN : OPEN;
  }

  static Symbol of(Term term, int size) {
    return new Symbol(size, term, null);
  }

  /** Fractions are left open. */
  static Symbol of(Term term, Type type) {
    return type.getSort() == Type.FLOAT || type.getSort() == Type.DOUBLE
        ? open(type)
        : of(term, type.getSize());
  }

  static Symbol made(Class<?> type) {
    return new Symbol(1, null, type);
  }

  @Override
  public int getSize() {
    return size;
  }
}
