package io.lazylog.weaver.pattern;

import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.DeclaredMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * The methods that a pattern names by a class that inherits them, as {@code Refunds#handle} does
 * {@code Handler.handle}. Both names must be written in full.
 */
public final class InheritedMethods {
  /** The internal name of the class that the pattern names. */
  public final String heir;

  public final List<DeclaredMethod> methods = new ArrayList<>();

  private InheritedMethods(String heir) {
    this.heir = heir;
  }

  /** Those that this class declares; null if there are none. */
  public static @Nullable InheritedMethods in(
      ClassFile file, TracePattern pattern, ClassFiles classes) {
    String name = pattern.method;
    if (name == null
        || name.indexOf('*') >= 0
        || (file.pool.classAccess() & Opcodes.ACC_FINAL) != 0
        || !mayDeclare(file, name)) {
      return null;
    }
    List<DeclaredMethod> named = file.methods();
    named.removeIf(
        method ->
            !method.hasBody()
                || method.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)
                || method.name.equals("<init>")
                || !pattern.matchesMethod(method.name, method.descriptor));
    String heir = named.isEmpty() ? null : classNamedBy(pattern, classes);
    if (heir == null || heir.equals(file.name)) {
      return null;
    }
    InheritedMethods inherited = new InheritedMethods(heir);
    for (DeclaredMethod method : named) {
      if (file.name.equals(implementerFor(heir, method, classes))) {
        inherited.methods.add(method);
      }
    }
    return inherited.methods.isEmpty() ? null : inherited;
  }

  /** The quick search takes only names of two ASCII characters or more. */
  private static boolean mayDeclare(ClassFile file, String name) {
    boolean isSearchable = name.length() > 1;
    for (int i = 0; i < name.length(); i++) {
      isSearchable &= name.charAt(i) < 0x80;
    }
    return !isSearchable || file.pool.mentions(name);
  }

  private static @Nullable String classNamedBy(TracePattern pattern, ClassFiles classes) {
    String text = pattern.type.toString();
    if (!text.matches("[\\p{javaJavaIdentifierPart}.]+\\+?") || text.contains("..")) {
      return null;
    }
    StringBuilder name = new StringBuilder(text.replace("+", "").replace('.', '/'));
    while (classes.find(name.toString()) == null) {
      int slash = name.lastIndexOf("/");
      if (slash < 0) {
        return null;
      }
      name.setCharAt(slash, '$');
    }
    return name.toString();
  }

  /** The class whose code runs when the method is called on the heir. */
  private static @Nullable String implementerFor(
      String heir, DeclaredMethod wanted, ClassFiles classes) {
    String found = null;
    for (ClassFile file : classes.filesUpToJdk(heir)) {
      String type = file.name;
      DeclaredMethod own = file.method(wanted.name, wanted.descriptor);
      if (own == null || onlyMakesVisible(own)) {
        continue;
      }
      if ((file.pool.classAccess() & Opcodes.ACC_INTERFACE) == 0) {
        return type;
      }
      found = own.hasBody() && (found == null || classes.isSubtype(type, found)) ? type : found;
    }
    return found;
  }

  /** A public class gets a bridge to each public method of a superclass that is not public. */
  private static boolean onlyMakesVisible(DeclaredMethod method) {
    if (!method.is(Opcodes.ACC_BRIDGE)) {
      return false;
    }
    for (AbstractInsnNode node : method.readBody().instructions) {
      if (node.getOpcode() == Opcodes.INVOKESPECIAL) {
        return true;
      }
    }
    return false;
  }
}
