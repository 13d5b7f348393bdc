package effects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;

/**
 * Each message begins with the laxest mode that keeps its statement: all, auto, strict or never.
 */
final class Cases {
  private static final AtomicInteger ATOMIC = new AtomicInteger();
  private static int calls;
  private final List<String> names = new ArrayList<>();
  private Logger log;
  private int position;

  void assignments(int i, int[] array, Other other) {
    int x;
    log.debug("all " + i++);
    log.debug("all " + (x = Other.pure(i)));
    log.debug("all " + position++);
    log.debug("all " + (array[0] = x));
    log.debug("all " + (other.field = 1));
    log.debug("all " + names.stream().map(name -> array[0]++).count());
    log.debug("all " + Other.ticket());
    log.debug("all " + Other.listed());
    log.debug("all " + callsEager());
    log.debug("never " + new int[] {i, x}[0]);
    log.debug(
        "never "
            + switch (i) {
              case 1 -> {
                int local = x;
                local++;
                yield local;
              }
              default -> 0;
            });
  }

  void collections(
      Iterator<String> it,
      Map<String, Integer> map,
      Deque<String> queue,
      Stream<String> stream,
      StringBuilder shared) {
    log.debug("auto " + it.next());
    log.debug("auto " + map.remove("k"));
    log.debug("auto " + map.merge("k", 1, Integer::sum));
    log.debug("auto " + map.computeIfAbsent("k", String::length));
    log.debug("auto " + map.keySet().removeIf(String::isEmpty));
    log.debug("auto " + queue.poll());
    log.debug("auto " + stream.count());
    log.debug("auto " + shared.append("x"));
    log.debug("auto " + names.stream().map(map::remove).count());
    log.debug("auto " + names.stream().filter(name -> queue.add(name)).count());
    log.debug("auto " + new ArrayList<>(List.of(queue)).get(0).pop());
    log.debug("auto " + Other.describe(it));
    log.debug("never " + it.hasNext() + map.get("k") + queue.peek() + shared.length());
    log.debug("never " + names.iterator().next());
    log.debug("never " + new ArrayList<>(names).remove(0));
    log.debug("never " + new StringBuilder().append(map).reverse().insert(0, 'x'));
    log.debug(
        "never " + names.stream().skip(1).sorted().map(String::trim).collect(Collectors.joining()));
    log.debug(
        "never " + "a".replace('a', 'b') + java.math.BigDecimal.ONE.add(java.math.BigDecimal.TEN));
  }

  void inputAndOutput(
      File file,
      InputStream in,
      ByteBuffer buffer,
      Matcher matcher,
      ResultSet rows,
      Scanner scanner)
      throws IOException, SQLException {
    log.debug("auto " + file.delete());
    log.debug("auto " + new File("x").mkdirs());
    log.debug("auto " + Files.deleteIfExists(file.toPath()));
    log.debug("auto " + Files.copy(file.toPath(), Path.of("y")));
    log.debug("auto " + new FileWriter(file));
    log.debug("auto " + in.read());
    log.debug("auto " + new BufferedReader(new InputStreamReader(in, UTF_8)).readLine());
    log.debug("auto " + buffer.getInt());
    log.debug("auto " + buffer.position(1));
    log.debug("auto " + UTF_8.decode(buffer));
    log.debug("auto " + matcher.find());
    log.debug("auto " + rows.last());
    log.debug("auto " + scanner.nextLine());
    log.debug(
        "never "
            + buffer.getInt(0)
            + buffer.position()
            + matcher.group(1)
            + matcher.start()
            + file.getName());
    log.debug("never " + Pattern.compile("a").matcher("b").find());
    log.debug("strict " + buffer.duplicate().get());
    log.debug("strict " + rows.getString(1));
  }

  void concurrency(
      Future<String> future, FutureTask<String> task, Lock lock, CompletableFuture<String> stage)
      throws Exception {
    log.debug("auto " + ATOMIC.incrementAndGet());
    log.debug("auto " + ATOMIC.compareAndSet(0, 1));
    log.debug("auto " + future.get());
    log.debug("auto " + task.get());
    log.debug("auto " + lock.tryLock());
    log.debug("auto " + stage.thenApply(String::trim));
    log.debug("auto " + Thread.interrupted());
    log.debug("never " + ATOMIC.get() + future.isDone());
  }

  void namesAndHelpers(Other other, Supplier<String> supplier) {
    log.debug("auto " + other.save());
    log.debug("auto " + other.getAndReset());
    log.debug("auto " + new Other().save());
    log.debug("auto " + new Other().next());
    log.debug("auto " + takesFromField());
    log.debug("auto " + appendsTo(names));
    log.debug("auto " + ticketNumber());
    log.debug("auto " + recursive(3));
    log.debug(
        "auto "
            + new Object() {
              @Override
              public String toString() {
                return names.remove(0);
              }
            });
    log.debug("never " + new Other().reset());
    log.debug("never " + appendsTo(new ArrayList<>()));
    log.debug("never " + Other.pure(1) + other + other.hashCode());
    log.debug("strict " + countsItsCalls());
    log.debug("strict " + Other.computeAndCache());
    log.debug("strict " + other.settings());
    log.debug("strict " + supplier.get());
  }

  private int callsEager() {
    return Other.ticket();
  }

  private String takesFromField() {
    return names.remove(0);
  }

  private static int appendsTo(List<String> list) {
    list.add("x");
    return list.size();
  }

  private int ticketNumber() {
    position++;
    return position;
  }

  private int recursive(int n) {
    return n == 0 ? 0 : recursive(n - 1) + takesFromField().length();
  }

  private static String countsItsCalls() {
    calls++;
    ATOMIC.incrementAndGet();
    System.out.println("called");
    return "call " + calls;
  }
}
