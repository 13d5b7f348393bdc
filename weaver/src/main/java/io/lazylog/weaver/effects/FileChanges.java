package io.lazylog.weaver.effects;

import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import java.util.Set;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The JDK's ways to change a file. They count whoever made the object that stands for it. */
final class FileChanges {
  private static final MethodTable<Boolean> CHANGES = new MethodTable<>();
  private static final String FILES = "java/nio/file/Files";
  private static final Set<String> VERBS_OF_FILES =
      Names.of("copy", "create", "delete", "move", "set", "write");
  private static final Set<String> OPTIONS =
      Names.of("APPEND", "CREATE", "CREATE_NEW", "DELETE_ON_CLOSE", "WRITE");

  static {
    CHANGES.methods(
        true,
        "java/io/File",
        "createNewFile",
        "createTempFile",
        "delete",
        "deleteOnExit",
        "mkdir",
        "mkdirs",
        "renameTo",
        "setExecutable",
        "setLastModified",
        "setReadable",
        "setReadOnly",
        "setWritable");
    CHANGES.methods(true, "java/io/FileOutputStream", "<init>");
    CHANGES.methods(true, "java/io/FileWriter", "<init>");
    CHANGES.methods(
        true,
        "java/io/RandomAccessFile",
        "setLength",
        "write",
        "writeBytes",
        "writeInt",
        "writeLong",
        "writeUTF");
    CHANGES.methods(true, "java/nio/channels/FileChannel", "transferFrom", "truncate", "write");
    CHANGES.methods(true, FILES, "newBufferedWriter", "newOutputStream");
    CHANGES.overload(false, FILES, "copy", "(Ljava/nio/file/Path;Ljava/io/OutputStream;");
    for (String printer :
        Names.of("java/io/PrintStream", "java/io/PrintWriter", "java/util/Formatter")) {
      CHANGES.overload(true, printer, "<init>", "(Ljava/io/File;");
      CHANGES.overload(true, printer, "<init>", "(Ljava/lang/String;");
    }
  }

  private FileChanges() {}

  static boolean isMadeBy(MethodInsnNode call, ClassFiles classes) {
    Boolean declared = ClassNames.isJdk(call.owner) ? CHANGES.find(call, classes) : null;
    return declared != null
        ? declared
        : call.owner.equals(FILES) && VERBS_OF_FILES.contains(CommandNames.firstWord(call.name));
  }

  /** An option with which a channel is opened for writing. */
  static boolean isAskedForBy(FieldInsnNode field) {
    return field.owner.equals("java/nio/file/StandardOpenOption") && OPTIONS.contains(field.name);
  }
}
