package io.lazylog.runtime.render;

import static io.lazylog.runtime.render.Renderers.ofLength;
import static io.lazylog.runtime.render.Renderers.render;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.runtime.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Every word of a generated secret is made of a mark that occurs nowhere else. */
class GeneratedSecretsTest {
  private static final String MARK = "Z";
  private static final List<String> KEYS =
      List.of("password", "dbPassword", "API_KEY", "x-api-key", "app.secret.old", "Authorization");

  /** A way to write a key and its secret between ann and gold, and what the secret may hold. */
  record Format(String punctuation, BinaryOperator<String> writer) {
    Format(String punctuation, String pattern) {
      this(punctuation, (key, secret) -> pattern.formatted(key, secret));
    }
  }

  record Box(Object content) {}

  record Printed(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private static final String ANY = " ,;&=:@/?#'\"\\()[]{}<>\n";
  private static final List<Format> FORMATS =
      List.of(
          new Format(" ,;&:@/?#'\\)]}<>", "Account(name=ann, %s=%s, plan=gold)"),
          new Format(" ;&=:@/?#\n", "Account(name=ann, %s=%s, plan=gold)"),
          new Format(" ;&=:@/?#", "Account@1f[name=ann,%s=%s,plan=gold]"),
          new Format(" ,;&=:@/?#\"()[]{}", "Account{name='ann', %s='%s', plan='gold'}"),
          new Format(" ,;&=:@/?#'\"([{", "User: ann\r\n%s: %s\r\nPlan: gold"),
          new Format(",;=:@/?#(", "https://db/a?user=ann&%s=%s&plan=gold"),
          new Format(" &=:@/?#(", "jdbc:sqlserver://db;user=ann;%s=%s;plan=gold"),
          new Format(",;&:@/?#()", "amqp://ann:%2$s@db/gold"),
          new Format(";&=:@/?#", "tool ann --%s %s gold"),
          new Format(ANY, "<a>ann<%1$s>%2$s</%1$s>gold</a>"),
          new Format(ANY, (key, secret) -> json(key, Text.json(secret))),
          new Format(ANY, (key, secret) -> json(key, "{\"a\":[1," + Text.json(secret) + "]}")),
          new Format(ANY, (key, secret) -> Text.json(json(key, Text.json(secret)))),
          new Format(ANY, (key, secret) -> Text.json(Text.json(json(key, Text.json(secret))))));

  private static final List<UnaryOperator<Object>> WRAPPERS =
      List.of(
          value -> List.of(1, value),
          value -> new Object[] {value},
          value -> Map.of("k", value),
          value -> Map.of(value, 1),
          Optional::of,
          AtomicReference::new,
          Box::new);

  private final Random random = new Random(20_240_229);

  @Test
  void theSecretIsNeverShownAndTheRestIs() {
    for (int i = 0; i < 10_000; i++) {
      String text = text();
      Object value = nest(text);

      assertThat(render(value)).as(text).doesNotContain(MARK).contains("ann", "gold");
      assertThat(render(ofLength(random.nextInt(120)), value)).as(text).doesNotContain(MARK);
    }
  }

  @Test
  void oneSecretDoesNotUncoverTheNext() {
    for (int i = 0; i < 10_000; i++) {
      String text = text() + pick(List.of(" ", "\n", ", ")) + text();

      assertThat(render(text)).as(text).doesNotContain(MARK);
    }
  }

  @Test
  void noJumbleOfSyntaxBreaksTheMasking() {
    List<String> pieces =
        new ArrayList<>(List.of("token", "://", "--", "value", "a", "1", ":thin:"));
    ANY.chars().forEach(c -> pieces.add(Character.toString(c)));
    for (int i = 0; i < 50_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int n = random.nextInt(12); n > 0; n--) {
        text.append(random.nextInt(4) == 0 ? "token" : pick(pieces));
      }

      assertThat(render(text)).as("%s", text).doesNotContain(" threw ", "...");
    }
  }

  private String text() {
    Format format = pick(FORMATS);
    StringBuilder secret = new StringBuilder(MARK);
    for (int n = random.nextInt(5); n > 0; n--) {
      for (int run = 1 + random.nextInt(2); run > 0; run--) {
        secret.append(format.punctuation.charAt(random.nextInt(format.punctuation.length())));
      }
      secret.append(MARK.repeat(1 + random.nextInt(20)));
    }
    return format.writer.apply(pick(KEYS), secret.toString());
  }

  private Object nest(String text) {
    Object value =
        pick(List.of(text, new StringBuilder(text), new Printed(text), new Exception(text)));
    for (int depth = random.nextInt(4); depth > 0; depth--) {
      value = pick(WRAPPERS).apply(value);
    }
    return value;
  }

  private static String json(String key, String value) {
    return "{\"name\":\"ann\",\"" + key + "\":" + value + ",\"plan\":\"gold\"}";
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
