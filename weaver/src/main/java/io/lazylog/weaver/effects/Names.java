package io.lazylog.weaver.effects;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Builds the fixed sets of this package, as Java 9's {@code Set.of} would. */
final class Names {
  private Names() {}

  static Set<String> of(String... names) {
    return Collections.unmodifiableSet(new HashSet<>(Arrays.asList(names)));
  }
}
