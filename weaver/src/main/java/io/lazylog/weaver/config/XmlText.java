package io.lazylog.weaver.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes a file as its author saved it, whatever its declaration claims. */
final class XmlText {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)");
  private static final Pattern SPACE_BEFORE_DECLARATION = Pattern.compile("^(\\s*)(<\\?xml[^>]*>)");

  private XmlText() {}

  static String decode(byte[] bytes) {
    String text = decodeStrictly(bytes, charsetOf(bytes));
    // XML allows nothing before its declaration. Moving the space keeps the line numbers.
    return SPACE_BEFORE_DECLARATION
        .matcher(text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replaceFirst("$2$1");
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes.length >= 2 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
      return StandardCharsets.UTF_16LE;
    }
    Matcher declared =
        DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 400), ISO_8859_1));
    try {
      // A declaration that could be read byte by byte is not in UTF-16 or UTF-32.
      boolean usable =
          declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF");
      return usable ? Charset.forName(declared.group(1)) : UTF_8;
    } catch (IllegalArgumentException unknownCharset) {
      return UTF_8;
    }
  }

  private static String decodeStrictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notThatCharset) {
      return new String(bytes, ISO_8859_1);
    }
  }
}
