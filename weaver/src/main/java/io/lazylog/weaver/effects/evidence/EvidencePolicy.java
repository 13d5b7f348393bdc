package io.lazylog.weaver.effects.evidence;

import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.effects.known.JdkTypes;
import io.lazylog.weaver.effects.known.StateUse;
import io.lazylog.weaver.effects.walk.ArgumentWalker;
import io.lazylog.weaver.effects.walk.EagerMethods;
import io.lazylog.weaver.effects.walk.EffectFound;
import io.lazylog.weaver.effects.walk.Lambdas;
import io.lazylog.weaver.effects.walk.Origin;
import io.lazylog.weaver.effects.walk.Policy;
import io.lazylog.weaver.script.DynamicCall;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Follows one statement's arguments into any class, and notes in a ledger what it sees done there.
 * What it cannot see, or sees and does not know as an effect, is let through.
 */
final class EvidencePolicy implements Policy {
  private final ClassFiles classes;
  private final EagerMethods eager;
  private final EntityCollections entities;
  private final ArgumentWalker walker;
  private final StateLedger ledger;
  private final CalledBodies bodies;
  private final FieldEvidence fields;
  private final CallEvidence calls;
  private final Renderings renderings = new Renderings();

  EvidencePolicy(
      ClassFiles classes,
      EagerMethods eager,
      EntityCollections entities,
      ArgumentWalker walker,
      StateLedger ledger) {
    this.classes = classes;
    this.eager = eager;
    this.entities = entities;
    this.walker = walker;
    this.ledger = ledger;
    bodies = new CalledBodies(this, classes, entities, walker, ledger);
    fields = new FieldEvidence(ledger, entities);
    calls = new CallEvidence(ledger, classes);
  }

  @Override
  public Origin resultOfRecursion(MethodInsnNode call, List<Origin> operands) {
    return GuessedResults.of(call, operands);
  }

  @Override
  public Origin readField(FieldInsnNode field, Origin owner) {
    return fields.read(field, owner);
  }

  @Override
  public void assign(AbstractInsnNode store, Origin target, Origin value, MethodNode method) {
    if (store instanceof FieldInsnNode) {
      fields.write((FieldInsnNode) store, target, value);
    } else if (store.getOpcode() == Opcodes.AASTORE && !target.mayModify) {
      renderings.addVararg(value);
    } else {
      fields.writeElement(target, value);
    }
  }

  @Override
  public Origin compute(AbstractInsnNode node, Origin first, Origin second, Origin result) {
    return fields.compute(node, first, second, result);
  }

  @Override
  public Origin dynamicCall(InvokeDynamicInsnNode call, List<Origin> operands) {
    if (Lambdas.isMadeBy(call)) {
      Origin result = Lambdas.run(call, operands, this);
      return (result.mayAdvance ? Origin.FOREIGN : Origin.FRESH).carrying(result.lineage.number);
    }
    for (Object argument : call.bsmArgs) {
      // A record's toString() is given its fields as handles.
      if (argument instanceof Handle && ((Handle) argument).getTag() == Opcodes.H_GETFIELD) {
        Handle field = (Handle) argument;
        fields.read(
            new FieldInsnNode(Opcodes.GETFIELD, field.getOwner(), field.getName(), field.getDesc()),
            operands.get(0));
      }
    }
    if (call.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory")) {
      render(operands);
    }
    return Origin.unknown(Type.getReturnType(call.desc)).carrying(numberAmong(operands));
  }

  @Override
  public Origin call(MethodInsnNode call, List<Origin> operands) {
    if (call instanceof DynamicCall) {
      return Origin.unknown(Type.getReturnType(call.desc)).carrying(numberAmong(operands));
    }
    Origin result = resultOf(call, operands);
    if (walker.isAtStatement()) {
      ledger.noteUse(result, call);
      if (result.lineage.holder != null) {
        ledger.noteShown(result.lineage.holder);
      }
    }
    return result;
  }

  private Origin resultOf(MethodInsnNode call, List<Origin> operands) {
    List<Origin> all = renderings.withVarargs(call, operands);
    ledger.noteCall(call, classes);
    if (CallTargets.isLogging(call) || JdkTypes.isImmutable(call.owner)) {
      return unread(call, operands, all);
    }
    String wish = walker.reaches(call.owner) ? eager.wishFor(call) : null;
    if (wish != null) {
      ledger.noteEffect(EffectFound.reason(call, wish));
    }
    refuseSerialisedEntity(call, all);
    boolean hasReceiver = call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals("<init>");
    // Within its own class, a method called remove() or reset() is a helper like any other.
    StateUse known =
        hasReceiver && !walker.isIn(call.owner) ? ReceiverUses.ofKnown(call, classes) : null;
    Origin handled = known == null ? null : calls.noteReceiver(call, known, operands);
    if (handled != null) {
      return handled;
    }
    Origin read =
        known == StateUse.CONSUME || known == StateUse.CLEAR ? null : bodies.read(call, operands);
    if (read != null) {
      return read;
    }
    handled =
        hasReceiver && known == null
            ? calls.noteReceiver(call, ReceiverUses.ofUnread(call), operands)
            : null;
    calls.noteOperands(call, operands);
    return handled != null ? handled : unread(call, operands, all);
  }

  /** A number goes into the result of a call that is not read, or else stays with its receiver. */
  private Origin unread(MethodInsnNode call, List<Origin> operands, List<Origin> withVarargs) {
    Origin result = GuessedResults.of(call, operands);
    if (CallTargets.isLogging(call) || call.owner.equals("java/io/PrintStream")) {
      return result;
    }
    if (Renderings.callsToString(call)) {
      render(withVarargs);
    }
    result =
        result.carrying(
            ledger.followsCounters() || JdkTypes.isImmutable(call.owner)
                ? numberAmong(withVarargs)
                : null);
    if (Instructions.isResultDropped(call)
        && !call.name.equals("<init>")
        && !JdkTypes.isImmutable(call.owner)
        && !call.name.equals("sleep")) {
      ledger.noteUse(result, null);
    }
    return result;
  }

  private void render(List<Origin> values) {
    for (Origin value : values) {
      String type = value.type();
      if (value.mayModify) {
        ledger.note(StateUse.READ, value.lineage.holder);
      }
      if (type != null && !ClassNames.isJdk(type)) {
        bodies.read(
            new MethodInsnNode(Opcodes.INVOKEVIRTUAL, type, "toString", "()Ljava/lang/String;"),
            Collections.singletonList(value));
      }
    }
  }

  private void refuseSerialisedEntity(MethodInsnNode call, List<Origin> operands) {
    for (int i = call.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1; i < operands.size(); i++) {
      String type = operands.get(i).mayModify ? operands.get(i).type() : null;
      String collection =
          type != null && Renderings.maySerialise(call) ? entities.collectionOf(type, null) : null;
      if (collection != null) {
        ledger.noteEffect(EntityCollections.deed(collection));
      }
    }
  }

  private static @Nullable String numberAmong(List<Origin> values) {
    for (Origin value : values) {
      if (value.lineage.number != null) {
        return value.lineage.number;
      }
    }
    return null;
  }
}
