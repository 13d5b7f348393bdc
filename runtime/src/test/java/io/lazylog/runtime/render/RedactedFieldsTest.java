package io.lazylog.runtime.render;

import static io.lazylog.runtime.render.Renderers.render;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.Redact;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Another object's {@code toString} is no way round {@code @Redact}. */
class RedactedFieldsTest {
  @Redact
  static final class Card {
    @Override
    public String toString() {
      return "4111";
    }
  }

  static final class Order {
    final long id = 7;
    final String note = "left out on purpose";
    Object content;

    Order(Object content) {
      this.content = content;
    }

    @Override
    public String toString() {
      return "order of " + (content == this ? "itself" : content);
    }
  }

  static final class Phone {
    private final int pin = 4111;

    @Redact
    int getPin() {
      return pin;
    }

    @Override
    public String toString() {
      return "phone " + pin;
    }
  }

  record Payment(@Redact String number) {
    @Override
    public String toString() {
      return "payment by " + number;
    }
  }

  static final class Wallet {
    final Card card = new Card();
  }

  static final class Declined extends RuntimeException {
    final transient Card card = new Card();

    Declined() {
      super("declined");
    }
  }

  @Test
  void anObjectThatHoldsARedactedOneIsOutlined() {
    Card card = new Card();

    assertThat(List.of(card, List.of(card), Map.of(card, 1), Optional.of(card), new Card[] {card}))
        .map(content -> render(new Order(content)))
        .containsOnly("Order[id=7, content=***, ...]");
    assertThat(render(new Order(new Wallet()))).isEqualTo("Order[id=7, content.card=***, ...]");
  }

  @Test
  void aRedactedAccessorCoversItsField() {
    assertThat(render(new Phone())).isEqualTo("Phone[pin=***, ...]");
    assertThat(render(new Payment("4111"))).isEqualTo("Payment[number=***, ...]");
  }

  @Test
  void withNothingRedactedInItAnObjectPrintsItself() {
    Order cycle = new Order(null);
    cycle.content = cycle;

    assertThat(render(new Order(null))).isEqualTo("order of null");
    assertThat(render(cycle)).isEqualTo("order of itself");
    assertThat(render(new Order(Collections.nCopies(10_000, 1)))).startsWith("order of [1, 1");
  }

  @Test
  void aToStringThatPrintsNoFieldsIsCalled() {
    Wallet wallet = new Wallet();

    assertThat(render(wallet)).isEqualTo(wallet.toString());
    assertThat(render(new Declined())).endsWith("Declined: declined");
  }

  @Test
  void aTypeIsRedactedByItsOwnAnnotationOnly() {
    assertThat(Renderers.ofLength(10).isRedactedType(Card.class)).isTrue();
    assertThat(Renderers.ofLength(10).isRedactedType(Wallet.class)).isFalse();
  }
}
