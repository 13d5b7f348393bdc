package io.lazylog.weaver.classfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A class file's constant pool, read in place. Most classes are dismissed from this alone, before
 * ASM is even loaded. See JVMS 4.4.
 */
public final class ConstantPool {
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;
  private static final int[] SIZE_BY_TAG = {
    0, 3, 0, 5, 5, 9, 9, 3, 3, 5, 5, 5, 5, 0, 0, 4, 3, 5, 5, 3, 3
  };

  public final byte[] bytes;
  private final int[] offsets;
  private final int end;
  private final boolean mayNameLazylog;

  /** Throws a {@code RuntimeException} if the bytes are no class file. */
  public ConstantPool(byte[] bytes) {
    this.bytes = bytes;
    if (bytes.length < 24 || u4(0) != 0xCAFEBABE) {
      throw new IllegalArgumentException("not a class file");
    }
    offsets = new int[u2(8)];
    int at = 10;
    boolean hasZ = false;
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = at;
      int tag = bytes[at];
      if (tag < 0 || tag >= SIZE_BY_TAG.length || SIZE_BY_TAG[tag] == 0) {
        throw new IllegalArgumentException("unknown constant pool tag " + tag);
      }
      if (tag == UTF8) {
        // Where "io/lazylog" has it, or "Lio/lazylog".
        hasZ |= bytes[at + 8] == 'z' || bytes[at + 9] == 'z';
        at += u2(at + 1);
      }
      at += SIZE_BY_TAG[tag];
      if (tag == LONG || tag == DOUBLE) {
        i++;
      }
    }
    end = at;
    mayNameLazylog = hasZ;
  }

  public int size() {
    return offsets.length;
  }

  public int majorVersion() {
    return u2(6);
  }

  public int classAccess() {
    return u2(end);
  }

  public String className() {
    return classAt(u2(end + 2));
  }

  /** The superclass, if there is one, and then the interfaces. */
  public List<String> directSupertypes() {
    List<String> names = new ArrayList<>();
    if (u2(end + 4) != 0) {
      names.add(classAt(u2(end + 4)));
    }
    for (int i = 0; i < u2(end + 6); i++) {
      names.add(classAt(u2(end + 8 + 2 * i)));
    }
    return names;
  }

  public boolean isMethod(int index) {
    int tag = bytes[offsets[index]];
    return tag == METHOD || tag == INTERFACE_METHOD;
  }

  /** The indexes of the references to fields of this name. */
  public BitSet fieldReferences(String asciiName) {
    BitSet references = new BitSet();
    for (int i = 1; i < offsets.length; i++) {
      references.set(
          i,
          bytes[offsets[i]] == FIELD
              && length(nameOf(i)) == asciiName.length()
              && hasAt(nameOf(i), 0, asciiName));
    }
    return references;
  }

  public boolean isText(int index) {
    return bytes[offsets[index]] == UTF8;
  }

  public String ownerOf(int method) {
    return classAt(u2(offsets[method] + 1));
  }

  /** The index of a method's name. */
  public int nameOf(int method) {
    return u2(offsets[u2(offsets[method] + 3)] + 1);
  }

  /** The index of a method's descriptor. */
  public int descriptorOf(int method) {
    return u2(offsets[u2(offsets[method] + 3)] + 3);
  }

  public int length(int utf8) {
    return u2(offsets[utf8] + 1);
  }

  public int byteAt(int utf8, int position) {
    return bytes[offsets[utf8] + 3 + position];
  }

  public boolean hasAt(int utf8, int position, String ascii) {
    if (position < 0 || position + ascii.length() > length(utf8)) {
      return false;
    }
    int start = offsets[utf8] + 3 + position;
    for (int i = 0; i < ascii.length(); i++) {
      if (bytes[start + i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether any name, descriptor or string ends with this text. */
  public boolean mentions(String asciiEnding) {
    byte last = (byte) asciiEnding.charAt(asciiEnding.length() - 1);
    for (int i = 1; i < offsets.length; i++) {
      int at = offsets[i];
      if (bytes[at] == UTF8) {
        int next = i + 1 < offsets.length ? offsets[i + 1] : end;
        if (bytes[next - 1] == last
            && hasAt(i, next - at - 3 - asciiEnding.length(), asciiEnding)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The same for the name or descriptor of a class of lazylog's, with no search in most pools. */
  public boolean mentionsOwn(String nameOrDescriptor) {
    return mayNameLazylog && mentions(nameOrDescriptor);
  }

  public String text(int utf8) {
    int start = offsets[utf8] + 1;
    // Modified UTF-8 differs only in sequences that are malformed as UTF-8.
    String plain = new String(bytes, start + 2, length(utf8), UTF_8);
    if (plain.indexOf(0xFFFD) < 0) {
      return plain;
    }
    try {
      return DataInputStream.readUTF(
          new DataInputStream(new ByteArrayInputStream(bytes, start, length(utf8) + 2)));
    } catch (IOException e) {
      throw new IllegalArgumentException("malformed text in the constant pool", e);
    }
  }

  /** Where the count of fields stands. */
  int membersOffset() {
    return end + 8 + 2 * u2(end + 6);
  }

  int u2(int at) {
    return (bytes[at] & 0xff) << 8 | (bytes[at + 1] & 0xff);
  }

  int u4(int at) {
    return u2(at) << 16 | u2(at + 2);
  }

  private String classAt(int index) {
    return text(u2(offsets[index] + 1));
  }
}
