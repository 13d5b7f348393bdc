package io.lazylog.weaver.effects;

import io.lazylog.runtime.support.Text;
import java.util.HashSet;
import java.util.Set;

/** What kind of thing a JDK type is. */
final class JdkTypes {
  private static final Set<String> IMMUTABLE =
      in(
          "java/lang/",
          "String Integer Long Short Byte Character Boolean Double Float Number Math StrictMath Enum",
          "java/math/",
          "BigDecimal BigInteger",
          "java/util/",
          "UUID Locale Optional OptionalInt OptionalLong OptionalDouble Objects HexFormat regex/Pattern stream/Collectors concurrent/TimeUnit Base64 Base64$Encoder Base64$Decoder",
          "java/net/",
          "URI",
          "java/nio/",
          "charset/Charset file/Paths");

  /** Made anew by the JDK method that returns one. */
  private static final Set<String> CURSORS =
      in(
          "java/util/",
          "Iterator ListIterator Enumeration Spliterator regex/Matcher PrimitiveIterator$OfInt"
              + " stream/BaseStream stream/Stream stream/IntStream stream/LongStream stream/DoubleStream");

  private static final Set<String> SOURCES =
      in(
          "java/io/",
          "InputStream Reader BufferedReader DataInput DataInputStream ObjectInput ObjectInputStream ByteArrayInputStream RandomAccessFile",
          "java/nio/",
          "ByteBuffer CharBuffer channels/ReadableByteChannel channels/SeekableByteChannel channels/FileChannel channels/SocketChannel",
          "java/",
          "lang/Readable sql/ResultSet util/Scanner util/StringTokenizer util/Random");

  private static final Set<String> SINKS =
      in(
          "java/io/",
          "OutputStream Writer PrintStream PrintWriter DataOutput",
          "java/lang/",
          "Appendable StringBuilder StringBuffer Runnable",
          "java/util/",
          "function/Consumer function/BiConsumer concurrent/Executor");

  /** Even a new one stands for something outside the program. */
  private static final Set<String> HANDLES =
      in("java/", "io/File lang/Thread lang/ProcessBuilder net/URL net/Socket util/Timer");

  private JdkTypes() {}

  static boolean isImmutable(String type) {
    return IMMUTABLE.contains(type) || type.startsWith("java/time/");
  }

  static boolean isCursor(String type) {
    return CURSORS.contains(type);
  }

  static boolean isHandle(String type) {
    return HANDLES.contains(type);
  }

  /** What a method that takes a parameter of this type must be assumed to do with it. */
  static ChangeKind useOf(String parameterType) {
    if (CURSORS.contains(parameterType) || SOURCES.contains(parameterType)) {
      return ChangeKind.ADVANCE;
    }
    return SINKS.contains(parameterType) ? ChangeKind.MODIFY : ChangeKind.NONE;
  }

  /** Takes prefixes, each followed by the names under it. */
  private static Set<String> in(String... prefixesAndNames) {
    Set<String> types = new HashSet<>();
    for (int i = 0; i < prefixesAndNames.length; i += 2) {
      for (String name : Text.split(prefixesAndNames[i + 1], ' ')) {
        types.add(prefixesAndNames[i] + name);
      }
    }
    return types;
  }
}
