package io.lazylog.weaver.effects.evidence;

import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.effects.known.ChangeKind;
import io.lazylog.weaver.effects.known.Hazard;
import io.lazylog.weaver.effects.known.JdkMethods;
import io.lazylog.weaver.effects.known.JdkTypes;
import io.lazylog.weaver.effects.known.StateUse;
import io.lazylog.weaver.effects.walk.Origin;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Notes what a call does with its receiver and its operands, going by the call alone. */
final class CallEvidence {
  private final StateLedger ledger;
  private final ClassFiles classes;

  CallEvidence(StateLedger ledger, ClassFiles classes) {
    this.ledger = ledger;
    this.classes = classes;
  }

  /** Returns the result, or null if the use does not tell where that comes from. */
  @Nullable Origin noteReceiver(MethodInsnNode call, StateUse use, List<Origin> operands) {
    Origin receiver = operands.get(0);
    String holder = receiver.lineage.holder;
    Type returned = Type.getReturnType(call.desc);
    if (use == StateUse.CONSUME ? !receiver.mayAdvance : !receiver.mayModify) {
      return null;
    }
    Origin last = operands.get(operands.size() - 1);
    if (use == StateUse.ADD
        && holder != null
        && operands.size() > 1
        && !last.mayModify
        && holder.equals(last.lineage.holder)) {
      ledger.noteGivenBack(holder);
    }
    ledger.note(refine(call, use, receiver, last), holder);
    if (use == StateUse.TAKE || use == StateUse.REMOVE) {
      // What is taken out is the taker's to work on. Whether it goes back is settled later.
      return Origin.unknown(returned).mayModify
          ? Origin.FRESH.declaredAs(returned).heldIn(holder)
          : Origin.unknown(returned);
    }
    boolean yieldsCount = use == StateUse.COUNT || ReceiverUses.isOnAtomicNumber(call);
    return yieldsCount ? Origin.unknown(returned).carrying(ledger.numberIn(holder)) : null;
  }

  /** A method that cannot be read is taken to use the streams and iterators that it is given. */
  void noteOperands(MethodInsnNode call, List<Origin> operands) {
    if (ClassNames.isJdk(call.owner) && JdkMethods.hazardOf(call, classes) == Hazard.CHANGES_FILE) {
      ledger.noteEffect(
          "changes a file with "
              + ClassNames.dotted(call.owner)
              + (call.name.equals("<init>") ? "" : "." + call.name));
    }
    Type[] parameters = Type.getArgumentTypes(call.desc);
    int first = operands.size() - parameters.length;
    for (int i = 0; i < parameters.length; i++) {
      Origin operand = operands.get(first + i);
      if (operand.mayModify) {
        ledger.note(
            useOfOperand(call, parameters[i].getInternalName(), operand), operand.lineage.holder);
      }
    }
  }

  private static StateUse useOfOperand(MethodInsnNode call, String type, Origin operand) {
    if (call.name.equals("<init>")) {
      // The new object is as foreign as what it wraps, so that its use will be seen.
      return StateUse.READ;
    }
    if (JdkTypes.useOf(type) == ChangeKind.ADVANCE && operand.mayAdvance) {
      return StateUse.CONSUME;
    }
    if (type.equals("java/io/OutputStream") || type.equals("java/io/Writer")) {
      return isInMemory(operand.type()) ? StateUse.ADD : StateUse.WRITE;
    }
    if (call.owner.equals("java/util/Arrays") && call.name.equals("fill") && type.startsWith("[")) {
      // Bytes and characters are wiped so that a buffer keeps no secret, and not to start anew.
      return type.equals("[B") || type.equals("[C") ? StateUse.READ : StateUse.CLEAR;
    }
    return StateUse.READ;
  }

  private StateUse refine(MethodInsnNode call, StateUse use, Origin receiver, Origin last) {
    if (use == StateUse.TAKE && Instructions.isResultDropped(call)) {
      // Like remove(key), a pop() whose result is not wanted undoes a push().
      return StateUse.REMOVE;
    }
    if (use == StateUse.REMOVE
        && !Instructions.isResultDropped(call)
        && call.desc.startsWith("(I)")) {
      return StateUse.TAKE;
    }
    if (use == StateUse.CONSUME && "java/io/Closeable".equals(receiver.type())) {
      // Jackson offers to close whatever it has written, behind a setting that is off.
      return StateUse.READ;
    }
    if (use == StateUse.WRITE && (isInMemory(receiver.type()) || printsToConsole(call, receiver))) {
      return StateUse.ADD;
    }
    if (use == StateUse.ADD
        && call.name.equals("set")
        && call.desc.startsWith("(Ljava/lang/Object;)")) {
      AbstractInsnNode value = call.getPrevious();
      return value != null && value.getOpcode() == Opcodes.ACONST_NULL ? StateUse.REMOVE : use;
    }
    boolean storesOwnNumber =
        last.lineage.isStepped && Objects.equals(last.lineage.number, receiver.lineage.holder);
    return use == StateUse.ASSIGN && storesOwnNumber ? StateUse.COUNT : use;
  }

  private boolean printsToConsole(MethodInsnNode call, Origin receiver) {
    return call.owner.equals("java/io/PrintStream")
        && new CallTargets(classes).initialiserOf(receiver.lineage.holder) instanceof FieldInsnNode;
  }

  private static boolean isInMemory(@Nullable String type) {
    return "java/io/StringWriter".equals(type) || "java/io/ByteArrayOutputStream".equals(type);
  }
}
