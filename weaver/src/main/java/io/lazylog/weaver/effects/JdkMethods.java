package io.lazylog.weaver.effects;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.classfile.ClassFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The JDK methods whose names mislead: they change state without sounding like it, or the reverse.
 */
final class JdkMethods {
  private static final Map<String, List<Row>> BY_NAME = new HashMap<>();

  static {
    // A name may end in the start of a descriptor, to single out overloads.
    add(ChangeKind.NONE, "java/util/regex/Matcher", "start");
    add(ChangeKind.NONE, "java/util/regex/MatchResult", "start");
    add(ChangeKind.NONE, "java/util/ListIterator", "nextIndex previousIndex");
    add(
        ChangeKind.NONE,
        "java/util/BitSet",
        "nextSetBit nextClearBit previousSetBit previousClearBit");
    add(ChangeKind.NONE, "java/io/InputStream", "markSupported");
    add(ChangeKind.NONE, "java/io/Reader", "markSupported");
    add(
        ChangeKind.NONE,
        "java/nio/file/Files",
        "readAttributes readSymbolicLink readString readAllBytes readAllLines");

    add(ChangeKind.ADVANCE, "java/util/Iterator", "forEachRemaining");
    add(ChangeKind.ADVANCE, "java/util/Enumeration", "asIterator");
    add(ChangeKind.ADVANCE, "java/util/Spliterator", "forEachRemaining trySplit");
    add(ChangeKind.ADVANCE, "java/nio/file/DirectoryStream", "iterator spliterator forEach");
    add(
        ChangeKind.ADVANCE,
        "java/util/Scanner",
        "findInLine findWithinHorizon findAll tokens useDelimiter useLocale useRadix");
    add(
        ChangeKind.ADVANCE,
        "java/util/regex/Matcher",
        "find matches lookingAt results region usePattern reset replaceAll replaceFirst");
    add(ChangeKind.ADVANCE, "java/util/Random", "ints longs doubles");
    add(ChangeKind.ADVANCE, "java/text/CharacterIterator", "first last");
    add(ChangeKind.ADVANCE, "java/text/BreakIterator", "first last following preceding");
    add(ChangeKind.ADVANCE, "java/io/BufferedReader", "lines");
    add(
        ChangeKind.ADVANCE,
        "java/io/InputStream",
        "unread getNextEntry getNextJarEntry defaultReadObject");
    add(ChangeKind.ADVANCE, "java/io/Reader", "unread");
    add(
        ChangeKind.ADVANCE,
        "java/nio/Buffer",
        "get() get([ getChar() getShort() getInt() getLong() getFloat() getDouble() position(I limit(I order(L mark reset clear");
    add(ChangeKind.ADVANCE, "java/nio/channels/SeekableByteChannel", "position(J");
    add(
        ChangeKind.ADVANCE,
        "java/sql/ResultSet",
        "first last absolute relative beforeFirst afterLast");

    add(ChangeKind.MODIFY, "java/util/Map", "compute computeIfAbsent computeIfPresent merge");
    add(ChangeKind.MODIFY, "java/util/Properties", "load loadFromXML");
    add(ChangeKind.MODIFY, "java/util/BitSet", "and andNot or xor");
    add(ChangeKind.MODIFY, "java/util/Calendar", "roll");
    add(ChangeKind.MODIFY, "java/util/StringJoiner", "merge");
    add(ChangeKind.MODIFY, "java/util/Formatter", "format");
    add(ChangeKind.MODIFY, "java/util/Collections", "reverse rotate copy");
    add(ChangeKind.MODIFY, "java/util/Arrays", "parallelSort parallelSetAll parallelPrefix");
    add(
        ChangeKind.MODIFY,
        "java/lang/Appendable",
        "reverse repeat print println printf format newLine");
    add(ChangeKind.MODIFY, "java/lang/Throwable", "fillInStackTrace");
    add(ChangeKind.MODIFY, "java/security/MessageDigest", "digest");
    add(ChangeKind.MODIFY, "java/security/Signature", "sign verify");
    add(ChangeKind.MODIFY, "javax/crypto/Mac", "doFinal");
    add(ChangeKind.MODIFY, "javax/crypto/Cipher", "doFinal");
    add(ChangeKind.MODIFY, "java/util/zip/Deflater", "deflate end");
    add(ChangeKind.MODIFY, "java/util/zip/Inflater", "inflate end");
    add(ChangeKind.MODIFY, "java/nio/charset/CharsetDecoder", "decode");
    add(ChangeKind.MODIFY, "java/nio/charset/CharsetEncoder", "encode");
    add(ChangeKind.MODIFY, "java/nio/channels/Selector", "select selectNow wakeup");
    add(
        ChangeKind.MODIFY,
        "java/nio/channels/SelectionKey",
        "interestOps(I interestOpsOr interestOpsAnd");
    add(ChangeKind.MODIFY, "java/nio/channels/Channel", "configureBlocking force join map");
    add(
        ChangeKind.MODIFY,
        "java/net/URLConnection",
        "getInputStream getOutputStream getContent getResponseCode getResponseMessage");
    add(ChangeKind.MODIFY, "java/sql/Statement", "getMoreResults");
    add(ChangeKind.MODIFY, "java/sql/Connection", "prepareStatement prepareCall");
    add(ChangeKind.MODIFY, "javax/sql/DataSource", "getConnection");
    add(
        ChangeKind.MODIFY,
        "java/util/concurrent/Future",
        "get join quietlyJoin fork complete completeExceptionally completeAsync completeOnTimeout orTimeout obtrudeValue obtrudeException");
    add(ChangeKind.MODIFY, "java/util/concurrent/CountDownLatch", "countDown");
    add(ChangeKind.MODIFY, "java/util/concurrent/Exchanger", "exchange");
    add(ChangeKind.MODIFY, "java/util/concurrent/Phaser", "arrive bulkRegister forceTermination");
    add(
        ChangeKind.MODIFY,
        "java/util/concurrent/ThreadPoolExecutor",
        "prestartCoreThread prestartAllCoreThreads");
    add(
        ChangeKind.MODIFY,
        "java/util/concurrent/locks/StampedLock",
        "tryConvertToWriteLock tryConvertToReadLock");
    add(ChangeKind.NONE, "java/util/concurrent/locks/ReadWriteLock", "readLock writeLock");
    add(ChangeKind.MODIFY, "java/lang/Thread", "join");

    add(ChangeKind.EXTERNAL, "java/lang/Thread", "interrupted");
    add(ChangeKind.EXTERNAL, "java/lang/Class", "forName");
    add(ChangeKind.EXTERNAL, "java/lang/Runtime", "halt load loadLibrary");
    add(
        ChangeKind.EXTERNAL,
        "java/lang/System",
        "load loadLibrary setProperty clearProperty setOut setErr setIn");
    add(ChangeKind.EXTERNAL, "java/sql/DriverManager", "getConnection");
    add(
        ChangeKind.EXTERNAL,
        "java/nio/file/Files",
        "copy newOutputStream newBufferedWriter newByteChannel walkFileTree");
    add(ChangeKind.EXTERNAL, "java/util/concurrent/CompletableFuture", "supplyAsync");
    add(ChangeKind.EXTERNAL, "java/util/concurrent/locks/LockSupport", "park unpark");
    for (String opener :
        Text.words(
            "io/FileOutputStream io/FileWriter io/RandomAccessFile net/Socket net/ServerSocket net/DatagramSocket")) {
      add(ChangeKind.EXTERNAL, "java/" + opener, "<init>");
    }
    add(
        ChangeKind.EXTERNAL,
        "java/io/PrintWriter",
        "<init>(Ljava/io/File; <init>(Ljava/lang/String;");
    add(
        ChangeKind.EXTERNAL,
        "java/io/PrintStream",
        "<init>(Ljava/io/File; <init>(Ljava/lang/String;");
  }

  private static final Set<String> OBSERVERS =
      Text.words("toString hashCode equals getClass hasNext isParallel isEmpty nonEmpty");

  private JdkMethods() {}

  /** Null if the method is none of these, so that its name must tell. */
  static @Nullable ChangeKind changeMadeBy(MethodInsnNode call, ClassFiles classes) {
    for (Row row : BY_NAME.getOrDefault(call.name, Collections.emptyList())) {
      boolean inherited = !call.name.equals("<init>");
      if (call.desc.startsWith(row.descriptorStart)
          && (call.owner.equals(row.type)
              || (inherited && classes.isSubtype(call.owner, row.type)))) {
        return row.change;
      }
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

  private static void add(ChangeKind change, String type, String methods) {
    for (String method : Text.split(methods, ' ')) {
      int nameEnd = (method + "(").indexOf('(');
      String name = method.substring(0, nameEnd);
      BY_NAME.putIfAbsent(name, new ArrayList<>(1));
      requireNonNull(BY_NAME.get(name)).add(new Row(change, type, method.substring(nameEnd)));
    }
  }

  private static final class Row {
    final ChangeKind change;
    final String type;
    final String descriptorStart;

    Row(ChangeKind change, String type, String descriptorStart) {
      this.change = change;
      this.type = type;
      this.descriptorStart = descriptorStart;
    }
  }
}
