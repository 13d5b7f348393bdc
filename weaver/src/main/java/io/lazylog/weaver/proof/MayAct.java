package io.lazylog.weaver.proof;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Ends a dry run at an effect, or at something that it does not model. */
final class MayAct extends RuntimeException {
  private static final long serialVersionUID = 1;

  private static final Pattern STACK_READER =
      Pattern.compile("StackWalker|getStackTrace|getCallerClass|getClassContext");

  /** The deeds at which a look at the stack ends a run. */
  private static final Pattern STACK_CALL =
      Pattern.compile(STACK_READER + "|(Throwable|Exception)\\.<init>");

  /** What can be told from the end of a run about other calls. */
  enum Kind {
    /** It came to a logger that is on, to a mock, or to a fault that the program will see. */
    EXPECTED,
    /** The real call may initialise a class, and the next one get further. */
    FIRST_CALL,
    /** No level can change it. */
    NO_CLASS_FILE,
    /** Only an agent or a flag can let it be read. */
    CLOSED_MODULE,
    OTHER
  }

  final Kind kind;

  /** Ends a sentence about a method: "takes a lock". */
  private String deed;

  /** That method; null until the exception has left it. */
  private @Nullable String place;

  /** Whether a method on the way can look at the stack, so that its caller may matter. */
  boolean mayDependOnCaller;

  MayAct(Kind kind, String deed) {
    super(null, null, false, false);
    this.kind = kind;
    this.deed = deed;
  }

  MayAct(String deed) {
    this(Kind.OTHER, deed);
  }

  static void unless(boolean isHarmless, String deed) {
    if (!isHarmless) {
      throw new MayAct(deed);
    }
  }

  /** Notes a method that the run was in. */
  MayAct leaving(LoadedClass.Body body, String name) {
    if (body.owner.isOfJdk()) {
      // What goes on inside the JDK means little to the reader.
      deed = place == null && kind == Kind.OTHER ? "calls " + name : deed;
      return this;
    }
    boolean looksAtStack = looksAtStack(body.method.sharedBody());
    mayDependOnCaller |= looksAtStack;
    if (place == null) {
      place = name;
      deed = looksAtStack && STACK_CALL.matcher(deed).find() ? "looks at the stack" : deed;
    }
    return this;
  }

  private static boolean looksAtStack(MethodNode method) {
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof MethodInsnNode
          && STACK_READER
              .matcher(((MethodInsnNode) node).owner + "." + ((MethodInsnNode) node).name)
              .find()) {
        return true;
      }
    }
    return false;
  }

  String reason() {
    return (place == null ? "it" : place) + " " + deed;
  }
}
