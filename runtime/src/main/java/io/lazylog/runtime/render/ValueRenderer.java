package io.lazylog.runtime.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Prints other people's objects: briefly, on one line, without secrets and without using them up.
 */
public final class ValueRenderer {
  public static final String HIDDEN = "***";

  final int maxLength;
  final int maxElements;
  final int maxDepth;
  private final List<String> secretWords = new ArrayList<>();

  public ValueRenderer(int maxLength, int maxElements, int maxDepth, List<String> secretWords) {
    this.maxLength = maxLength;
    this.maxElements = maxElements;
    this.maxDepth = maxDepth;
    for (String word : secretWords) {
      this.secretWords.add(normalise(word));
    }
  }

  public void append(StringBuilder out, @Nullable Object value) {
    new Rendering(this, out).render(value);
  }

  /** Whether the name contains a secret word, as {@code dbPassword} and {@code API_KEY} do. */
  public boolean isSecretName(String name) {
    String normalised = normalise(name);
    for (String word : secretWords) {
      if (normalised.contains(word)) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code @Redact} is on the type or on one of its supertypes. */
  public boolean isRedactedType(Class<?> type) {
    return Redaction.covers(type);
  }

  private static String normalise(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
  }
}
