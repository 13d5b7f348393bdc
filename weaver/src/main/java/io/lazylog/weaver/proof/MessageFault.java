package io.lazylog.weaver.proof;

import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Stands in a dry run for whatever the message may throw: it may be null, fit no format, or fail in
 * its {@code toString}.
 */
final class MessageFault extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final String ANY = "java/lang/Throwable";

  MessageFault() {
    super(null, null, false, false);
  }

  /** Where the run goes on. The fault's type is open, so each handler is tried in some run. */
  AbstractInsnNode catchIn(
      List<TryCatchBlockNode> handlers, Frame<Symbol> frame, Premises premises) {
    for (TryCatchBlockNode block : handlers) {
      String type = block.type == null ? ANY : block.type;
      if (type.equals(ANY) || premises.eitherWay()) {
        Symbol caught = Symbol.open(Type.getObjectType(type));
        caught.isMessageFault = true;
        frame.clearStack();
        frame.push(caught);
        return block.handler;
      }
    }
    throw this;
  }
}
