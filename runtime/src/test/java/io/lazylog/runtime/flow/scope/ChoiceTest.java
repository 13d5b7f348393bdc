package io.lazylog.runtime.flow.scope;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.runtime.logger.Severity;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceTest {
  @ParameterizedTest
  @CsvSource({
    "com.acme, com.acme, true",
    "com.acme, com.acme.Shop, true",
    "com.acme, com.acmeish.Shop, false",
    "com.acme.Shop, com.acme.Shop$Till, true",
    "com.acme..*, com.acme.tax.Rates, true",
    "com.acme.*, com, false",
    "root, anything, true"
  })
  void aNameTakesInThoseBelowIt(String name, String logger, boolean isIncluded) {
    Choice choice = new Choice(List.of(name), Severity.DEBUG);
    assertThat(choice.includes(logger, Severity.DEBUG)).isEqualTo(isIncluded);
    assertThat(choice.includes(logger, Severity.TRACE)).isFalse();
  }
}
