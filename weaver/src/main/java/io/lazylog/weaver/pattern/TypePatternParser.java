package io.lazylog.weaver.pattern;

import io.lazylog.weaver.pattern.TypePattern.Kind;

/**
 * Reads names with wildcards, {@code +}, {@code @}, {@code !}, {@code &&}, {@code ||}, brackets.
 */
final class TypePatternParser {
  private static final int MAX_LENGTH = 10_000;
  private static final int MAX_NESTING = 50;

  private final String text;
  private int at;
  private int nesting;

  TypePatternParser(String text) {
    this.text = text;
  }

  TypePattern parse() {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("longer than " + MAX_LENGTH + " characters; split it");
    }
    TypePattern pattern = either();
    if (!atEnd()) {
      throw expected("the end");
    }
    return pattern;
  }

  private TypePattern either() {
    int start = at;
    TypePattern pattern = both();
    while (take("||")) {
      TypePattern right = both();
      pattern = node(Kind.OR, start, pattern, right);
    }
    return pattern;
  }

  private TypePattern both() {
    int start = at;
    TypePattern pattern = single();
    while (take("&&")) {
      TypePattern right = single();
      pattern = node(Kind.AND, start, pattern, right);
    }
    return pattern;
  }

  private TypePattern single() {
    if (++nesting > MAX_NESTING) {
      throw new IllegalArgumentException("nested deeper than " + MAX_NESTING + "; simplify it");
    }
    int start = at;
    boolean negated = take("!");
    TypePattern pattern;
    if (take("@")) {
      TypePattern annotated = node(Kind.ANNOTATED_WITH, start, bracketsOrName());
      TypePattern test = negated ? node(Kind.NOT, start, annotated) : annotated;
      pattern = node(Kind.AND, start, test, single());
    } else {
      pattern = negated ? node(Kind.NOT, start, single()) : bracketsOrName();
    }
    nesting--;
    return pattern;
  }

  private TypePattern bracketsOrName() {
    if (take("(")) {
      TypePattern inner = either();
      if (!take(")")) {
        throw expected("')'");
      }
      return inner;
    }
    int start = at;
    while (at < text.length() && isNameCharacter(text.charAt(at))) {
      at++;
    }
    String name = text.substring(start, at);
    if (name.isEmpty() || name.startsWith(".") || name.endsWith(".") || name.contains("...")) {
      at = start;
      throw expected("a name");
    }
    TypePattern named = new TypePattern(Kind.NAME, name);
    return take("+") ? node(Kind.SUBTYPE_OF, start, named) : named;
  }

  private static boolean isNameCharacter(char c) {
    return c == '.' || c == '*' || Character.isJavaIdentifierPart(c);
  }

  private TypePattern node(Kind kind, int start, TypePattern... parts) {
    return new TypePattern(kind, text.substring(start, at).trim(), parts);
  }

  private boolean take(String token) {
    boolean found = !atEnd() && text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private boolean atEnd() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at == text.length();
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "expected "
            + what
            + " at character "
            + (at + 1)
            + "; write a type pattern such as com.acme..*");
  }
}
