package io.lazylog.weaver.effects;

import java.util.Set;
import org.objectweb.asm.tree.FieldInsnNode;

/** What kind of thing a JDK type is. */
final class JdkTypes {
  private static final Set<String> IMMUTABLE =
      Names.of(
          "java/lang/String",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Short",
          "java/lang/Byte",
          "java/lang/Character",
          "java/lang/Boolean",
          "java/lang/Double",
          "java/lang/Float",
          "java/lang/Number",
          "java/lang/Math",
          "java/lang/StrictMath",
          "java/lang/Enum",
          "java/math/BigDecimal",
          "java/math/BigInteger",
          "java/util/UUID",
          "java/util/Locale",
          "java/util/Optional",
          "java/util/OptionalInt",
          "java/util/OptionalLong",
          "java/util/OptionalDouble",
          "java/util/Objects",
          "java/util/HexFormat",
          "java/util/regex/Pattern",
          "java/util/stream/Collectors",
          "java/util/concurrent/TimeUnit",
          "java/util/Base64",
          "java/util/Base64$Encoder",
          "java/util/Base64$Decoder",
          "java/net/URI",
          "java/nio/charset/Charset",
          "java/nio/file/Paths");

  /** Made anew by the JDK method that returns one. */
  private static final Set<String> CURSORS =
      Names.of(
          "java/util/Iterator",
          "java/util/ListIterator",
          "java/util/Enumeration",
          "java/util/Spliterator",
          "java/util/regex/Matcher",
          "java/util/PrimitiveIterator$OfInt",
          "java/util/stream/BaseStream",
          "java/util/stream/Stream",
          "java/util/stream/IntStream",
          "java/util/stream/LongStream",
          "java/util/stream/DoubleStream");

  private static final Set<String> SOURCES =
      Names.of(
          "java/io/InputStream",
          "java/io/Reader",
          "java/io/BufferedReader",
          "java/io/DataInput",
          "java/io/DataInputStream",
          "java/io/ObjectInput",
          "java/io/ObjectInputStream",
          "java/io/ByteArrayInputStream",
          "java/io/RandomAccessFile",
          "java/nio/ByteBuffer",
          "java/nio/CharBuffer",
          "java/nio/channels/ReadableByteChannel",
          "java/nio/channels/SeekableByteChannel",
          "java/nio/channels/FileChannel",
          "java/nio/channels/SocketChannel",
          "java/lang/Readable",
          "java/sql/ResultSet",
          "java/util/Scanner",
          "java/util/StringTokenizer",
          "java/util/Random");

  private static final Set<String> SINKS =
      Names.of(
          "java/io/OutputStream",
          "java/io/Writer",
          "java/io/PrintStream",
          "java/io/PrintWriter",
          "java/io/DataOutput",
          "java/lang/Appendable",
          "java/lang/StringBuilder",
          "java/lang/StringBuffer",
          "java/lang/Runnable",
          "java/util/function/Consumer",
          "java/util/function/BiConsumer",
          "java/util/concurrent/Executor");

  /** Even a new one stands for something outside the program. */
  private static final Set<String> HANDLES =
      Names.of(
          "java/io/File",
          "java/lang/Thread",
          "java/lang/ProcessBuilder",
          "java/net/URL",
          "java/net/Socket",
          "java/util/Timer");

  private JdkTypes() {}

  static boolean isImmutable(String type) {
    return IMMUTABLE.contains(type) || type.startsWith("java/time/");
  }

  static boolean isCursor(String type) {
    return CURSORS.contains(type);
  }

  static boolean isTextBuilder(String type) {
    return type.equals("java/lang/StringBuilder") || type.equals("java/lang/StringBuffer");
  }

  /** Bytes or characters that come from elsewhere, and that reading uses up. */
  static boolean isInput(String type) {
    return type.startsWith("java/io/") && SOURCES.contains(type);
  }

  static boolean isConsole(FieldInsnNode field) {
    return field.owner.equals("java/lang/System") && !field.name.equals("in");
  }

  static boolean isFunction(String type) {
    return type.startsWith("java/util/function/") || type.equals("java/util/concurrent/Callable");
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
}
