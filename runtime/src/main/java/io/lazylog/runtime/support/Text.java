package io.lazylog.runtime.support;

import java.util.ArrayList;
import java.util.List;

/** Escaping and formatting that keep users' text as text. */
public final class Text {
  private static final int MAX_QUOTED = 200;

  private Text() {}

  /** Such as {@code 1 class} or {@code 2 classes}. */
  public static String count(long number, String one, String several) {
    return number + " " + (number == 1 ? one : several);
  }

  /** Escapes everything that could end a line or drive a terminal. */
  public static String oneLine(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      appendEscaped(out, text.charAt(i));
    }
    return out.toString();
  }

  /**
   * Appends a character, escaped as in Java and JSON if it could end a line or drive a terminal.
   */
  public static void appendEscaped(StringBuilder out, char c) {
    if (c >= ' ' && c < 0x7f) {
      out.append(c);
    } else if (c == '\n') {
      out.append("\\n");
    } else if (c == '\r') {
      out.append("\\r");
    } else if (c == '\t') {
      out.append("\\t");
    } else if (Character.isISOControl(c) || breaksOrReordersText(c)) {
      out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    } else {
      out.append(c);
    }
  }

  private static boolean breaksOrReordersText(char c) {
    return (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
  }

  /** The start of a text that may be too long to quote in a message. */
  public static String excerpt(String text) {
    return text.length() <= MAX_QUOTED ? text : text.substring(0, MAX_QUOTED) + "...";
  }

  /** Returns a JSON string literal. */
  public static String json(String text) {
    return '"' + oneLine(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Escapes text for XML or HTML, as content or in double quotes. */
  public static String markup(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Writes 12 as {@code 0.012}, in any locale. */
  public static String thousandths(long value) {
    // Every exit event has one, so it is made without a builder.
    char[] digits = new char[value < 10_000_000 ? 8 : 20];
    int at = digits.length;
    long rest = value;
    for (int written = 0; rest > 0 || written < 4; written++, rest /= 10) {
      if (written == 3) {
        digits[--at] = '.';
      }
      digits[--at] = (char) ('0' + rest % 10);
    }
    return new String(digits, at, digits.length - at);
  }

  /** Splits at every separator, keeping empty parts; an empty text has no parts. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    if (text.isEmpty()) {
      return parts;
    }
    int start = 0;
    for (int end; (end = text.indexOf(separator, start)) >= 0; start = end + 1) {
      parts.add(text.substring(start, end));
    }
    parts.add(text.substring(start));
    return parts;
  }
}
