package io.lazylog.runtime.render;

import io.lazylog.runtime.support.Text;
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
  private static final String MORE = "...";
  private static final int MAX_INT_LENGTH = 11;

  private final ValueRenderer limits;
  private final StringBuilder out;
  private final long end;
  private boolean cut;

  Rendering(ValueRenderer limits, StringBuilder out) {
    this.limits = limits;
    this.out = out;
    end = (long) out.length() + limits.maxLength;
  }

  void render(@Nullable Object value) {
    value(value, 0);
    if (cut) {
      out.append(MORE);
    }
  }

  private void value(@Nullable Object value, int depth) {
    if (cut) {
      return;
    }
    if (value instanceof Integer && end - out.length() > MAX_INT_LENGTH) {
      out.append((int) (Integer) value);
      return;
    }
    if (value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Long) {
      text(String.valueOf(value));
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
      text((CharSequence) value);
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
        text(String.valueOf(value.toString()));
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
    for (int shown = 0; !cut && elements.hasNext(); shown++) {
      if (shown > 0) {
        text(", ");
      }
      if (shown == limits.maxElements || depth >= limits.maxDepth) {
        text(MORE);
        break;
      }
      value(elements.next(), depth + 1);
    }
    text(close);
  }

  private void entry(Map.Entry<?, ?> entry, int depth) {
    Object key = entry.getKey();
    value(key, depth);
    text("=");
    if (key instanceof String && !cut && limits.isSecretName((String) key)) {
      text(ValueRenderer.HIDDEN);
    } else {
      value(entry.getValue(), depth);
    }
  }

  private void text(CharSequence text) {
    for (int i = 0; i < text.length() && !cut; i++) {
      char c = text.charAt(i);
      cut = out.length() + (Character.isHighSurrogate(c) ? 1 : 0) >= end;
      if (!cut) {
        Text.appendEscaped(out, c);
      }
    }
  }
}
