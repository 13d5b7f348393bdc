package io.lazylog.weaver.trace;

import io.lazylog.weaver.classfile.Frames;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The locals that tracing adds to a method, above its own. */
final class AddedLocals {
  static final String OBJECT = "java/lang/Object";

  /** How many the method had. */
  final int own;

  final int joinPoint;

  /** The join point once the entry advice has run, which a run-time condition may prevent. */
  final int entered;

  /** Two slots that hold a value for a few instructions. */
  final int scratch;

  /** Where the woven code's locals are moved to. */
  final int advice;

  AddedLocals(int own) {
    this.own = own;
    joinPoint = own;
    entered = own + 1;
    scratch = own + 2;
    advice = own + 4;
  }

  /** All the slots of a frame, given the method's and the woven code's. */
  List<Object> combine(List<Object> ownSlots, List<Object> adviceSlots) {
    List<Object> slots = Frames.resized(ownSlots, own);
    Collections.addAll(slots, OBJECT, OBJECT, Opcodes.TOP, Opcodes.TOP);
    slots.addAll(adviceSlots);
    return slots;
  }
}
