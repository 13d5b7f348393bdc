package io.lazylog.runtime.render;

import io.lazylog.runtime.render.mask.MaskedText;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** The rendering of one value. It stops looking at the value as soon as its room is used up. */
final class Rendering {
  static final String MORE = "...";

  private final ValueRenderer limits;
  private final StringBuilder out;
  private final long end;
  private boolean cut;

  Rendering(ValueRenderer limits, StringBuilder out, long end) {
    this.limits = limits;
    this.out = out;
    this.end = end;
  }

  /** Returns false if the value did not fit. */
  boolean render(@Nullable Object value) {
    value(value, 0);
    return !cut;
  }

  private void value(@Nullable Object value, int depth) {
    if (cut) {
      return;
    }
    if (value == null || Scalars.includes(value)) {
      cut = !Scalars.append(out, end, value, limits.secretWords);
      return;
    }
    try {
      object(value, depth);
    } catch (Throwable failure) {
      text("<" + value.getClass().getName() + " threw " + failure.getClass().getName() + ">");
    }
  }

  private void object(Object value, int depth) throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    if (Redaction.covers(type)) {
      text(ValueRenderer.HIDDEN);
    } else if (value instanceof byte[] || value instanceof char[]) {
      text(type.getComponentType() + "[" + Array.getLength(value) + "]");
    } else if (value instanceof CharSequence) {
      maskedText((CharSequence) value, 0);
    } else if (type.isArray()) {
      array(value, depth);
    } else if (isUsedUpByReading(value)) {
      text(type.getName() + "@" + Integer.toHexString(System.identityHashCode(value)));
    } else if (value instanceof Collection) {
      elements("[", ((Collection<?>) value).iterator(), "]", depth);
    } else if (value instanceof Map) {
      elements("{", ((Map<?, ?>) value).entrySet().iterator(), "}", depth);
    } else if (value instanceof Map.Entry) {
      entry((Map.Entry<?, ?>) value, depth);
    } else if (value instanceof Optional && ((Optional<?>) value).isPresent()) {
      elements(
          "Optional[", Collections.singleton(((Optional<?>) value).get()).iterator(), "]", depth);
    } else if (value instanceof AtomicReference) {
      elements(
          "[", Collections.singleton(((AtomicReference<?>) value).get()).iterator(), "]", depth);
    } else {
      List<Map.Entry<String, @Nullable Object>> components = Records.componentsOf(value);
      if (components == null) {
        ownText(value);
      } else {
        elements(type.getSimpleName() + "[", components.iterator(), "]", depth);
      }
    }
  }

  /** Some of these even advance, block or show their content in {@code toString}. */
  private static boolean isUsedUpByReading(Object value) {
    return value instanceof Iterator
        || value instanceof Enumeration
        || value instanceof BaseStream
        || value instanceof Future
        || value instanceof CompletionStage
        || value instanceof InputStream
        || value instanceof Reader;
  }

  private void array(Object array, int depth) {
    List<@Nullable Object> first = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array) && i <= limits.maxElements; i++) {
      first.add(Array.get(array, i));
    }
    elements("[", first.iterator(), "]", depth);
  }

  private void elements(String open, Iterator<?> elements, String close, int depth) {
    text(open);
    boolean afterSecretOption = false;
    for (int shown = 0; !cut && elements.hasNext(); shown++) {
      if (shown > 0) {
        text(", ");
      }
      if (shown == limits.maxElements || depth >= limits.maxDepth) {
        text(MORE);
        break;
      }
      Object element = elements.next();
      value(afterSecretOption ? ValueRenderer.HIDDEN : element, depth + 1);
      afterSecretOption =
          element instanceof String && limits.secretWords.isSecretOption((String) element);
    }
    text(close);
  }

  private void entry(Map.Entry<?, ?> entry, int depth) {
    Object key = entry.getKey();
    int keyStart = out.length();
    value(key, depth);
    boolean secret = isSecretKey(key, keyStart);
    text("=");
    value(secret ? ValueRenderer.HIDDEN : entry.getValue(), depth);
  }

  /** Judges a key as it was printed. One that has fields of its own is not a name. */
  private boolean isSecretKey(@Nullable Object key, int keyStart) {
    return (key instanceof Enum && limits.isSecretName(((Enum<?>) key).name()))
        || (limits.secretWords.occurIn(out, keyStart, out.length())
            && (key instanceof CharSequence || out.indexOf("=", keyStart) < 0));
  }

  private void ownText(Object value) {
    String text = String.valueOf(value.toString());
    // In "com.acme.TokenExpired: at noon", the class is not a key.
    String name = value.getClass().getName();
    boolean named = value instanceof Throwable && text.startsWith(name);
    text(named ? name : "");
    maskedText(text, named ? name.length() : 0);
  }

  private void maskedText(CharSequence text, int from) {
    cut = cut || !MaskedText.append(out, end, text, from, limits.secretWords);
  }

  private void text(String text) {
    cut = cut || !MaskedText.appendPlain(out, end, text, 0, text.length());
  }
}
