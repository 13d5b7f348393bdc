package io.lazylog.weaver.effects;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The JDK methods that change state, called in the arguments themselves. */
class JdkMethodsTest {
  @TestFactory
  List<DynamicTest> collections() throws Exception {
    return Examples.in(
            """
            final class Cases {
              final List<String> names = new ArrayList<>();

              void run(Logger log, Iterator<String> it, Map<String, Integer> map, Deque<String> queue, Stream<String> stream, StringBuilder shared) {
                // Changing an older collection, cursor or builder is an effect
                log.debug("" + it.next()); // kept from auto: Iterator.next, which changes state
                log.debug("" + map.remove("k")); // kept from auto: Map.remove
                log.debug("" + map.merge("k", 1, Integer::sum)); // kept from auto: Map.merge
                log.debug("" + map.computeIfAbsent("k", String::length)); // kept from auto: Map.computeIfAbsent
                log.debug("" + map.keySet().removeIf(String::isEmpty)); // kept from auto: Set.removeIf
                log.debug("" + queue.poll()); // kept from auto: Deque.poll
                log.debug("" + stream.count()); // kept from auto: Stream.count
                log.debug("" + shared.append("x")); // kept from auto: StringBuilder.append
                log.debug("" + names.stream().map(map::remove).count()); // kept from auto: Map.remove
                log.debug("" + names.stream().filter(name -> queue.add(name)).count()); // kept from auto: Deque.add
                log.debug("" + new ArrayList<>(List.of(queue)).get(0).pop()); // kept from auto: Deque.pop
                // So is handing a cursor to another class
                log.debug("" + Other.describe(it)); // kept from auto: may use up or change the java.util.Iterator
                // Reading one, or changing a new one, is not
                log.debug("" + it.hasNext() + map.get("k") + queue.peek() + shared.length()); // deferred
                log.debug("" + names.iterator().next()); // deferred
                log.debug("" + Other.describe(names.iterator())); // deferred
                log.debug("" + new ArrayList<>(names).remove(0)); // deferred
                log.debug("" + new StringBuilder().append(map).reverse().insert(0, 'x')); // deferred
                log.debug("" + names.stream().skip(1).sorted().map(String::trim).collect(Collectors.joining())); // deferred
                log.debug("" + "a".replace('a', 'b') + java.math.BigDecimal.ONE.add(java.math.BigDecimal.TEN)); // deferred
              }
            }
            class Other { static String describe(Iterator<String> it) { return it.next(); } }
            """)
        .tests();
  }

  @TestFactory
  List<DynamicTest> inputAndOutput() throws Exception {
    return Examples.in(
            """
            import static java.nio.charset.StandardCharsets.UTF_8;
            import java.util.regex.*;
            final class Cases {
              void run(Logger log, File file, InputStream in, ByteBuffer buffer, Matcher matcher, java.sql.ResultSet rows, Scanner scanner) throws Exception {
                // Changing a file is an effect
                log.debug("" + file.delete()); // kept from auto: File.delete
                log.debug("" + new File("x").mkdirs()); // kept from auto: File.mkdirs
                log.debug("" + Files.deleteIfExists(file.toPath())); // kept from auto: Files.deleteIfExists
                log.debug("" + Files.copy(file.toPath(), Path.of("y"))); // kept from auto: Files.copy
                log.debug("" + new FileWriter(file)); // kept from auto: new java.io.FileWriter
                // So is moving through older input
                log.debug("" + in.read()); // kept from auto: InputStream.read
                log.debug("" + new BufferedReader(new InputStreamReader(in, UTF_8)).readLine()); // kept from auto: readLine
                log.debug("" + buffer.getInt()); // kept from auto: ByteBuffer.getInt
                log.debug("" + buffer.position(1)); // kept from auto: ByteBuffer.position
                log.debug("" + UTF_8.decode(buffer)); // kept from auto: may use up or change the java.nio.ByteBuffer
                log.debug("" + matcher.find()); // kept from auto: Matcher.find
                log.debug("" + rows.last()); // kept from auto: ResultSet.last
                log.debug("" + scanner.nextLine()); // kept from auto: Scanner.nextLine
                // Reading in place, or through a new cursor, is not
                log.debug("" + buffer.getInt(0) + buffer.position() + matcher.group(1) + matcher.start() + file.getName()); // deferred
                log.debug("" + Pattern.compile("a").matcher("b").find()); // deferred
                log.debug("" + buffer.duplicate().get()); // kept from strict: not known to be free of effects
                log.debug("" + rows.getString(1)); // kept from strict: not known to be free of effects
              }
            }
            """)
        .tests();
  }

  @TestFactory
  List<DynamicTest> concurrency() throws Exception {
    return Examples.in(
            """
            import java.util.concurrent.locks.Lock;
            final class Cases {
              static final AtomicInteger ATOMIC = new AtomicInteger();

              void run(Logger log, Future<String> future, FutureTask<String> task, Lock lock, CompletableFuture<String> stage) throws Exception {
                // Updating, waiting, locking and adding a callback are effects
                log.debug("" + ATOMIC.incrementAndGet()); // kept from auto: incrementAndGet
                log.debug("" + ATOMIC.compareAndSet(0, 1)); // kept from auto: compareAndSet
                log.debug("" + future.get()); // kept from auto: Future.get
                log.debug("" + task.get()); // kept from auto: FutureTask.get
                log.debug("" + lock.tryLock()); // kept from auto: Lock.tryLock
                log.debug("" + stage.thenApply(String::trim)); // kept from auto: thenApply
                log.debug("" + Thread.interrupted()); // kept from auto: Thread.interrupted
                // Asking for the present state is not
                log.debug("" + ATOMIC.get() + future.isDone()); // deferred
              }
            }
            """)
        .tests();
  }
}
