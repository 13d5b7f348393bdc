package io.lazylog.weaver.effects;

import static io.lazylog.weaver.effects.ChangeKind.ADVANCE;
import static io.lazylog.weaver.effects.ChangeKind.EXTERNAL;
import static io.lazylog.weaver.effects.ChangeKind.MODIFY;
import static io.lazylog.weaver.effects.ChangeKind.NONE;

import io.lazylog.weaver.classfile.ClassFiles;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The JDK methods whose names mislead: they change state without sounding like it, or the reverse.
 */
final class JdkMethods {
  private static final MethodTable<ChangeKind> CHANGES = new MethodTable<>();

  static {
    CHANGES.methods(NONE, "java/util/regex/Matcher", "start");
    CHANGES.methods(NONE, "java/util/regex/MatchResult", "start");
    CHANGES.methods(NONE, "java/util/ListIterator", "nextIndex", "previousIndex");
    CHANGES.methods(
        NONE,
        "java/util/BitSet",
        "nextSetBit",
        "nextClearBit",
        "previousSetBit",
        "previousClearBit");
    CHANGES.methods(NONE, "java/io/InputStream", "markSupported");
    CHANGES.methods(NONE, "java/io/Reader", "markSupported");
    CHANGES.methods(
        NONE,
        "java/nio/file/Files",
        "readAttributes",
        "readSymbolicLink",
        "readString",
        "readAllBytes",
        "readAllLines");

    CHANGES.methods(ADVANCE, "java/util/Iterator", "forEachRemaining");
    CHANGES.methods(ADVANCE, "java/util/Enumeration", "asIterator");
    CHANGES.methods(ADVANCE, "java/util/Spliterator", "forEachRemaining", "trySplit");
    CHANGES.methods(ADVANCE, "java/nio/file/DirectoryStream", "iterator", "spliterator", "forEach");
    CHANGES.methods(
        ADVANCE,
        "java/util/Scanner",
        "findInLine",
        "findWithinHorizon",
        "findAll",
        "tokens",
        "useDelimiter",
        "useLocale",
        "useRadix");
    CHANGES.methods(
        ADVANCE,
        "java/util/regex/Matcher",
        "find",
        "matches",
        "lookingAt",
        "results",
        "region",
        "usePattern",
        "reset",
        "replaceAll",
        "replaceFirst");
    CHANGES.methods(ADVANCE, "java/util/Random", "ints", "longs", "doubles");
    CHANGES.methods(ADVANCE, "java/text/CharacterIterator", "first", "last");
    CHANGES.methods(ADVANCE, "java/text/BreakIterator", "first", "last", "following", "preceding");
    CHANGES.methods(ADVANCE, "java/io/BufferedReader", "lines");
    CHANGES.methods(
        ADVANCE,
        "java/io/InputStream",
        "unread",
        "getNextEntry",
        "getNextJarEntry",
        "defaultReadObject");
    CHANGES.methods(ADVANCE, "java/io/Reader", "unread");
    CHANGES.methods(ADVANCE, "java/nio/Buffer", "mark", "reset", "clear");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "get", "()");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "get", "([");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "getChar", "()");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "getShort", "()");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "getInt", "()");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "getLong", "()");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "getFloat", "()");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "getDouble", "()");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "position", "(I");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "limit", "(I");
    CHANGES.overload(ADVANCE, "java/nio/Buffer", "order", "(L");
    CHANGES.overload(ADVANCE, "java/nio/channels/SeekableByteChannel", "position", "(J");
    CHANGES.methods(
        ADVANCE,
        "java/sql/ResultSet",
        "first",
        "last",
        "absolute",
        "relative",
        "beforeFirst",
        "afterLast");

    CHANGES.methods(
        MODIFY, "java/util/Map", "compute", "computeIfAbsent", "computeIfPresent", "merge");
    CHANGES.methods(MODIFY, "java/util/Properties", "load", "loadFromXML");
    CHANGES.methods(MODIFY, "java/util/BitSet", "and", "andNot", "or", "xor");
    CHANGES.methods(MODIFY, "java/util/Calendar", "roll");
    CHANGES.methods(MODIFY, "java/util/StringJoiner", "merge");
    CHANGES.methods(MODIFY, "java/util/Formatter", "format");
    CHANGES.methods(MODIFY, "java/util/Collections", "reverse", "rotate", "copy");
    CHANGES.methods(MODIFY, "java/util/Arrays", "parallelSort", "parallelSetAll", "parallelPrefix");
    CHANGES.methods(
        MODIFY,
        "java/lang/Appendable",
        "reverse",
        "repeat",
        "print",
        "println",
        "printf",
        "format",
        "newLine");
    CHANGES.methods(MODIFY, "java/lang/Throwable", "fillInStackTrace");
    CHANGES.methods(MODIFY, "java/security/MessageDigest", "digest");
    CHANGES.methods(MODIFY, "java/security/Signature", "sign", "verify");
    CHANGES.methods(MODIFY, "javax/crypto/Mac", "doFinal");
    CHANGES.methods(MODIFY, "javax/crypto/Cipher", "doFinal");
    CHANGES.methods(MODIFY, "java/util/zip/Deflater", "deflate", "end");
    CHANGES.methods(MODIFY, "java/util/zip/Inflater", "inflate", "end");
    CHANGES.methods(MODIFY, "java/nio/charset/CharsetDecoder", "decode");
    CHANGES.methods(MODIFY, "java/nio/charset/CharsetEncoder", "encode");
    CHANGES.methods(MODIFY, "java/nio/channels/Selector", "select", "selectNow", "wakeup");
    CHANGES.methods(MODIFY, "java/nio/channels/SelectionKey", "interestOpsOr", "interestOpsAnd");
    CHANGES.overload(MODIFY, "java/nio/channels/SelectionKey", "interestOps", "(I");
    CHANGES.methods(
        MODIFY, "java/nio/channels/Channel", "configureBlocking", "force", "join", "map");
    CHANGES.methods(
        MODIFY,
        "java/net/URLConnection",
        "getInputStream",
        "getOutputStream",
        "getContent",
        "getResponseCode",
        "getResponseMessage");
    CHANGES.methods(MODIFY, "java/sql/Statement", "getMoreResults");
    CHANGES.methods(MODIFY, "java/sql/Connection", "prepareStatement", "prepareCall");
    CHANGES.methods(MODIFY, "javax/sql/DataSource", "getConnection");
    CHANGES.methods(
        MODIFY,
        "java/util/concurrent/Future",
        "get",
        "join",
        "quietlyJoin",
        "fork",
        "complete",
        "completeExceptionally",
        "completeAsync",
        "completeOnTimeout",
        "orTimeout",
        "obtrudeValue",
        "obtrudeException");
    CHANGES.methods(MODIFY, "java/util/concurrent/CountDownLatch", "countDown");
    CHANGES.methods(MODIFY, "java/util/concurrent/Exchanger", "exchange");
    CHANGES.methods(
        MODIFY, "java/util/concurrent/Phaser", "arrive", "bulkRegister", "forceTermination");
    CHANGES.methods(
        MODIFY,
        "java/util/concurrent/ThreadPoolExecutor",
        "prestartCoreThread",
        "prestartAllCoreThreads");
    CHANGES.methods(
        MODIFY,
        "java/util/concurrent/locks/StampedLock",
        "tryConvertToWriteLock",
        "tryConvertToReadLock");
    CHANGES.methods(NONE, "java/util/concurrent/locks/ReadWriteLock", "readLock", "writeLock");
    CHANGES.methods(MODIFY, "java/lang/Thread", "join");

    CHANGES.methods(EXTERNAL, "java/lang/Thread", "interrupted");
    CHANGES.methods(EXTERNAL, "java/lang/Class", "forName");
    CHANGES.methods(EXTERNAL, "java/lang/Runtime", "halt", "load", "loadLibrary");
    CHANGES.methods(
        EXTERNAL,
        "java/lang/System",
        "load",
        "loadLibrary",
        "setProperty",
        "clearProperty",
        "setOut",
        "setErr",
        "setIn");
    CHANGES.methods(EXTERNAL, "java/sql/DriverManager", "getConnection");
    CHANGES.methods(
        EXTERNAL,
        "java/nio/file/Files",
        "copy",
        "newOutputStream",
        "newBufferedWriter",
        "newByteChannel",
        "walkFileTree");
    CHANGES.methods(EXTERNAL, "java/util/concurrent/CompletableFuture", "supplyAsync");
    CHANGES.methods(EXTERNAL, "java/util/concurrent/locks/LockSupport", "park", "unpark");
    CHANGES.methods(EXTERNAL, "java/io/FileOutputStream", "<init>");
    CHANGES.methods(EXTERNAL, "java/io/FileWriter", "<init>");
    CHANGES.methods(EXTERNAL, "java/io/RandomAccessFile", "<init>");
    CHANGES.methods(EXTERNAL, "java/net/Socket", "<init>");
    CHANGES.methods(EXTERNAL, "java/net/ServerSocket", "<init>");
    CHANGES.methods(EXTERNAL, "java/net/DatagramSocket", "<init>");
    CHANGES.overload(EXTERNAL, "java/io/PrintWriter", "<init>", "(Ljava/io/File;");
    CHANGES.overload(EXTERNAL, "java/io/PrintWriter", "<init>", "(Ljava/lang/String;");
    CHANGES.overload(EXTERNAL, "java/io/PrintStream", "<init>", "(Ljava/io/File;");
    CHANGES.overload(EXTERNAL, "java/io/PrintStream", "<init>", "(Ljava/lang/String;");
  }

  private static final Set<String> OBSERVERS =
      Names.of(
          "toString",
          "hashCode",
          "equals",
          "getClass",
          "hasNext",
          "isParallel",
          "isEmpty",
          "nonEmpty");

  private JdkMethods() {}

  /** Null if the method is none of these, so that its name must tell. */
  static @Nullable ChangeKind changeMadeBy(MethodInsnNode call, ClassFiles classes) {
    ChangeKind declared = CHANGES.find(call, classes);
    if (declared != null) {
      return declared;
    }
    if (call.getOpcode() == Opcodes.INVOKESTATIC || OBSERVERS.contains(call.name)) {
      return null;
    }
    if ((call.owner.startsWith("java/util/stream/") && JdkTypes.isCursor(call.owner))
        || call.owner.equals("scala/collection/Iterator")) {
      return ChangeKind.ADVANCE;
    }
    boolean changesAtomic =
        (call.owner.startsWith("java/util/concurrent/atomic/")
                || call.owner.equals("java/lang/invoke/VarHandle"))
            && (call.name.contains("And")
                || call.name.equals("lazySet")
                || call.name.equals("accumulate")
                || call.name.equals("attemptMark")
                || call.name.equals("attemptStamp"));
    boolean addsCallback =
        call.owner.startsWith("java/util/concurrent/Complet")
            && call.desc.contains("Ljava/util/function/");
    return changesAtomic || addsCallback ? ChangeKind.MODIFY : null;
  }
}
