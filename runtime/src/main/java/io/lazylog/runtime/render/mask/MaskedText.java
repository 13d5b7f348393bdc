package io.lazylog.runtime.render.mask;

import io.lazylog.runtime.support.Text;

/**
 * Copies a text on one line, with {@code ***} for each secret in it. A secret is recognised before
 * its first character is copied, so the cut cannot expose a part of it.
 */
public final class MaskedText {
  public static final String HIDDEN = "***";

  /** How much is read beyond what fits. A secret that has not ended by then hides all the rest. */
  public static final int MAX_HIDDEN = 16 * 1024;

  private static final String BEARER = "Bearer ";

  private MaskedText() {}

  /** Appends while {@code out} is shorter than {@code end}. Returns false if the text was cut. */
  public static boolean append(
      StringBuilder out, long end, CharSequence text, int from, SecretWords words) {
    if (words.isEmpty()) {
      return appendPlain(out, end, text, from, text.length());
    }
    if (Chars.startsWith(text, from, BEARER)) {
      return appendPlain(out, end, BEARER + HIDDEN, 0, BEARER.length() + HIDDEN.length());
    }
    int limit = (int) Math.min(text.length(), from + Math.max(0, end - out.length()) + MAX_HIDDEN);
    int openBrackets = 0;
    int i = from;
    while (i < limit) {
      long secret = secretAt(text, i, limit, openBrackets, words);
      for (; i < Span.start(secret); i++) {
        char c = text.charAt(i);
        if (!append(out, end, c)) {
          return false;
        }
        openBrackets = Math.max(0, openBrackets + Chars.nesting(c));
      }
      if (!Span.isEmpty(secret)) {
        if (!appendPlain(out, end, HIDDEN, 0, HIDDEN.length())) {
          return false;
        }
        boolean quoted = Chars.isQuote(Chars.at(text, i - 1));
        i = quoted ? Span.end(secret) : endOfOverlaps(text, secret, limit, openBrackets, words);
      }
    }
    return i >= text.length();
  }

  /** The same without masking, for text of our own. */
  public static boolean appendPlain(
      StringBuilder out, long end, CharSequence text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!append(out, end, text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean append(StringBuilder out, long end, char c) {
    if (out.length() + (Character.isHighSurrogate(c) ? 1 : 0) >= end) {
      return false;
    }
    Text.appendEscaped(out, c);
    return true;
  }

  private static long secretAt(
      CharSequence text, int index, int limit, int openBrackets, SecretWords words) {
    if (text.charAt(index) == ':') {
      return UserInfo.after(text, index, limit);
    }
    return words.oneStartsAt(text, index, limit)
        ? SecretKey.valueOf(text, index, limit, openBrackets)
        : Span.noneBefore(index + 1);
  }

  /** A guessed end may swallow the next secret's key and yet stop in the middle of its value. */
  private static int endOfOverlaps(
      CharSequence text, long secret, int limit, int openBrackets, SecretWords words) {
    int end = Span.end(secret);
    int i = Span.start(secret);
    while (i < end && end < limit) {
      long inner = secretAt(text, i, limit, openBrackets, words);
      if (!Span.isEmpty(inner) && Span.end(inner) > end) {
        i = end;
        end = Span.end(inner);
      } else {
        i = Span.end(inner);
      }
    }
    return end;
  }
}
