package io.lazylog.weaver.effects;

import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * What the arguments of a statement were seen to do, although it is no reason to keep the
 * statement.
 */
final class Sightings {
  /** From the least to the most alarming. */
  enum Gravity {
    COUNTING,
    WRITING,
    WAITING,
    INPUT_OR_OUTPUT,
    SURE_EFFECT
  }

  private static final MethodTable<Gravity> OF_THE_JDK = new MethodTable<>();

  static {
    OF_THE_JDK.methods(Gravity.WAITING, "java/lang/Thread", "sleep", "join");
    OF_THE_JDK.methods(Gravity.WAITING, "java/lang/Object", "wait");
    OF_THE_JDK.methods(Gravity.WAITING, "java/lang/Process", "waitFor");
    OF_THE_JDK.methods(Gravity.WAITING, "java/util/concurrent/TimeUnit", "sleep");
    OF_THE_JDK.methods(Gravity.WAITING, "java/util/concurrent/Future", "get", "join");
    OF_THE_JDK.methods(Gravity.WAITING, "java/util/concurrent/CountDownLatch", "await");
    OF_THE_JDK.methods(Gravity.WAITING, "java/util/concurrent/CyclicBarrier", "await");
    OF_THE_JDK.methods(Gravity.WAITING, "java/util/concurrent/Semaphore", "acquire");
    OF_THE_JDK.methods(
        Gravity.WAITING, "java/util/concurrent/locks/Condition", "await", "awaitNanos");
    OF_THE_JDK.methods(
        Gravity.WAITING, "java/util/concurrent/locks/LockSupport", "park", "parkNanos");
    Gravity io = Gravity.INPUT_OR_OUTPUT;
    OF_THE_JDK.methods(io, "java/io/FileInputStream", "<init>");
    OF_THE_JDK.methods(io, "java/io/FileReader", "<init>");
    OF_THE_JDK.methods(io, "java/io/RandomAccessFile", "<init>");
    OF_THE_JDK.methods(io, "java/io/PrintStream", "print", "println", "printf");
    OF_THE_JDK.methods(
        io,
        "java/nio/file/Files",
        "readAllBytes",
        "readAllLines",
        "readString",
        "lines",
        "list",
        "walk",
        "newInputStream",
        "newBufferedReader");
    OF_THE_JDK.methods(io, "java/net/URL", "openConnection", "openStream");
    OF_THE_JDK.methods(io, "java/net/Socket", "<init>", "connect");
    OF_THE_JDK.methods(
        io,
        "java/net/InetAddress",
        "getByName",
        "getAllByName",
        "getCanonicalHostName",
        "isReachable");
    OF_THE_JDK.methods(io, "java/net/http/HttpClient", "send", "sendAsync");
    OF_THE_JDK.methods(
        io, "java/sql/Statement", "execute", "executeQuery", "executeUpdate", "executeBatch");
    OF_THE_JDK.methods(io, "java/lang/ProcessBuilder", "start");
    OF_THE_JDK.methods(io, "java/lang/Runtime", "exec");
  }

  private @Nullable Gravity gravest;
  private @Nullable String worst;

  void noteCall(MethodInsnNode call, ClassFiles classes, CallPath path) {
    Gravity gravity = OF_THE_JDK.find(call, classes);
    if (gravity != null) {
      String callee =
          ClassNames.dotted(call.owner) + (call.name.equals("<init>") ? "" : "." + call.name);
      note(
          gravity,
          path.blame((gravity == Gravity.WAITING ? "waits in " : "does I/O with ") + callee));
    }
  }

  void note(Gravity gravity, EffectFound deed) {
    if (gravest == null || gravity.compareTo(gravest) > 0) {
      gravest = gravity;
      worst = deed.getMessage();
    }
  }

  /** Of equally grave ones, the first. */
  @Nullable String worst() {
    return worst;
  }
}
