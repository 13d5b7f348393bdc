package io.lazylog.weaver.effects;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** What the analysis knows of a value: whether working on it could be noticed from outside. */
final class Origin implements Value {
  /** Made within the analysed code, or beyond changing. */
  static final Origin FRESH = new Origin(1, false, false, null, null);

  static final Origin WIDE = new Origin(2, false, false, null, null);

  /** Was there before, for all we know. */
  static final Origin FOREIGN = new Origin(1, true, true, null, null);

  /** A new cursor over something foreign: it may move freely, but not remove. */
  static final Origin VIEW = new Origin(1, true, false, null, null);

  final boolean mayModify;
  final boolean mayAdvance;

  /** The class of an object that the analysed code constructed. */
  final @Nullable String exactType;

  /** The {@code new} of an object whose constructor has yet to run. */
  final @Nullable AbstractInsnNode allocation;

  private final int size;

  private Origin(
      int size,
      boolean mayModify,
      boolean mayAdvance,
      @Nullable String exactType,
      @Nullable AbstractInsnNode allocation) {
    this.size = size;
    this.mayModify = mayModify;
    this.mayAdvance = mayAdvance;
    this.exactType = exactType;
    this.allocation = allocation;
  }

  static Origin allocatedBy(TypeInsnNode allocation) {
    return new Origin(1, false, false, allocation.desc, allocation);
  }

  static Origin constructed(String type) {
    return new Origin(1, false, false, type, null);
  }

  /** A value of this type about which nothing else is known. */
  static Origin unknown(Type type) {
    if (type.getSort() < Type.ARRAY) {
      return type.getSize() == 2 ? WIDE : FRESH;
    }
    return JdkTypes.isImmutable(type.getInternalName()) ? FRESH : FOREIGN;
  }

  Origin or(Origin other) {
    if (equals(other)) {
      return this;
    }
    if (mayAdvance || other.mayAdvance) {
      return FOREIGN;
    }
    return mayModify || other.mayModify ? VIEW : FRESH;
  }

  @Override
  public int getSize() {
    return size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Origin)) {
      return false;
    }
    Origin that = (Origin) other;
    return size == that.size
        && mayModify == that.mayModify
        && mayAdvance == that.mayAdvance
        && Objects.equals(exactType, that.exactType)
        && allocation == that.allocation;
  }

  @Override
  public int hashCode() {
    return Objects.hash(size, mayModify, mayAdvance, exactType);
  }
}
