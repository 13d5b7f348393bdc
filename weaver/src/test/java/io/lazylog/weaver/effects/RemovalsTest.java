package io.lazylog.weaver.effects;

import io.lazylog.weaver.support.Examples;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Removing and clearing, and the upkeep of caches, pools and buffers that looks like it. */
class RemovalsTest {
  @TestFactory
  List<DynamicTest> losingState() throws Exception {
    return Examples.in(
            """
            class Cases {
              void run(Logger log, Stats stats, Map<String, Integer> map) {
                // Clearing or removing what was there before is an effect
                log.debug(stats.summary()); // kept from auto: Stats.summary, which clears Stats.counts
                log.debug(stats.viaHelper()); // kept from auto: clears Stats.counts
                log.debug(stats.restarted()); // kept from auto: clears Stats.counts
                log.debug("" + stats.value("k")); // kept from auto: removes from Stats.counts
                log.debug("" + stats.live()); // kept from auto: removes from Stats.counts
                log.debug("" + stats.positive()); // kept from auto: clears Stats.counts
                log.debug(stats.notes()); // kept from auto: clears Stats.notes
                log.debug(stats.ofThread()); // kept from auto: clears Stats.perThread
                log.debug(stats.histogram()); // kept from auto: clears Stats.buckets
                log.debug(Stats.of(map)); // kept from auto: clears something that it did not make
                // So is emptying a field by assignment
                log.debug(stats.total()); // kept from auto: clears Stats.sum
                log.debug("" + stats.swapped()); // kept from auto: clears Stats.counts
                log.debug(stats.lastError()); // kept from auto: clears Stats.error
                log.debug("" + stats.rate()); // kept from auto: clears Stats.hits
                log.debug("" + stats.sampled()); // kept from auto: clears Stats.hits
                // Removing from a copy is not
                log.debug(stats.withoutSecrets()); // kept from strict
                log.debug(Stats.of(new HashMap<>(map))); // deferred
              }
            }
            class Stats {
              Map<String, Integer> counts;
              StringBuilder notes;
              ThreadLocal<List<String>> perThread;
              AtomicLong hits;
              int[] buckets;
              long sum;
              String error;
              String summary() { String text = counts.toString(); counts.clear(); return text; }
              String viaHelper() { return "[" + summary() + "]"; }
              String restarted() { String text = "" + counts; counts.clear(); counts.put("runs", 0); return text; }
              Integer value(String key) { return counts.remove(key); }
              int live() {
                for (Iterator<Integer> it = counts.values().iterator(); it.hasNext(); ) if (it.next() == 0) it.remove();
                return counts.size();
              }
              int positive() { counts.values().removeIf(n -> n < 0); return counts.size(); }
              String notes() { String text = notes.toString(); notes.setLength(0); return text; }
              String ofThread() { String text = String.join(",", perThread.get()); perThread.get().clear(); return text; }
              String histogram() { String text = Arrays.toString(buckets); Arrays.fill(buckets, 0); return text; }
              static String of(Map<String, Integer> map) { String text = map.toString(); map.clear(); return text; }
              String total() { String text = "sum " + sum; sum = 0; return text; }
              Object swapped() { Object old = counts; counts = new HashMap<>(); return old; }
              String lastError() { String last = error; error = null; return last; }
              long rate() { return hits.getAndSet(0); }
              long sampled() { long n = hits.get(); hits.set(0); return n; }
              String withoutSecrets() { Map<String, Integer> copy = new TreeMap<>(counts); copy.remove("pin"); return "" + copy; }
            }
            """)
        .tests();
  }

  @TestFactory
  List<DynamicTest> upkeep() throws Exception {
    return Examples.in(
            """
            class Cases {
              void run(Logger log, Texts texts, Object item) throws Exception {
                // A cache may fill and evict
                log.debug(texts.memoised("k")); // kept from strict
                log.debug(texts.bounded("k")); // kept from strict
                log.debug(texts.leastRecentlyUsed("k")); // kept from strict
                // A pool may lend what it gets back
                log.debug(texts.pooled(item)); // kept from strict
                log.debug(texts.pooledElsewhere(item)); // kept from strict
                log.debug(texts.inSpareBuffer(item)); // kept from strict
                // What is not given back is lost to the pool
                log.debug("" + Pool.borrow()); // kept from auto: removes from Pool.IDLE
                // A buffer that is wiped before its use holds nothing that the program needs
                log.debug(texts.inScratch(item)); // kept from strict
                log.debug("" + texts.matches("k")); // kept from strict
                // A mark that is set and removed again leaves nothing
                log.debug(texts.withoutCycles(item)); // kept from strict
                // Locks and lazy fields are no effects
                log.debug(texts.locked()); // kept from strict
                log.debug(texts.lazy()); // kept from strict
                log.debug("" + texts.lazyList()); // kept from strict
                log.debug("" + texts.hash()); // kept from strict
                // Nor are sleeping, printing and logging
                log.debug(texts.slow(log)); // kept from strict
              }
            }
            class Pool {
              static final Queue<StringBuilder> IDLE = new ConcurrentLinkedQueue<>();
              static StringBuilder borrow() { StringBuilder b = IDLE.poll(); return b == null ? new StringBuilder() : b; }
              static void release(StringBuilder b) { b.setLength(0); IDLE.offer(b); }
            }
            class Texts {
              static final ThreadLocal<StringBuilder> SCRATCH = ThreadLocal.withInitial(StringBuilder::new);
              Map<String, String> cache;
              Deque<String> order;
              BlockingQueue<java.text.Format> formats;
              AtomicReference<StringBuilder> spare;
              Set<Object> open;
              java.util.regex.Matcher matcher;
              java.util.concurrent.locks.ReadWriteLock lock;
              Supplier<String> source;
              String text;
              List<String> list;
              int hash;
              String memoised(String key) { return cache.computeIfAbsent(key, String::trim); }
              String bounded(String key) {
                String value = cache.get(key);
                if (value == null) { if (cache.size() > 99) cache.clear(); cache.put(key, value = key.trim()); }
                return value;
              }
              String leastRecentlyUsed(String key) {
                order.remove(key);
                order.addLast(key);
                if (!cache.containsKey(key)) cache.put(key, key.trim());
                if (order.size() > 99) cache.remove(order.pollFirst());
                return cache.get(key);
              }
              String pooled(Object item) throws InterruptedException {
                java.text.Format format = formats.take();
                try { return format.format(item); } finally { formats.put(format); }
              }
              String pooledElsewhere(Object item) {
                StringBuilder b = Pool.borrow();
                try { return b.append(item).toString(); } finally { Pool.release(b); }
              }
              String inSpareBuffer(Object item) {
                StringBuilder b = spare.getAndSet(null);
                if (b == null) b = new StringBuilder();
                String made = b.append(item).toString();
                b.setLength(0);
                spare.set(b);
                return made;
              }
              String inScratch(Object item) { StringBuilder b = SCRATCH.get(); b.setLength(0); return b.append(item).toString(); }
              boolean matches(String key) { return matcher.reset(key).find(); }
              String withoutCycles(Object item) {
                if (!open.add(item)) return "...";
                try { return item.toString(); } finally { open.remove(item); }
              }
              String locked() { lock.readLock().lock(); try { return text; } finally { lock.readLock().unlock(); } }
              synchronized String lazy() { if (text == null) { text = source.get(); source = null; } return text; }
              List<String> lazyList() { if (list == null) list = new ArrayList<>(); return list; }
              int hash() { int h = hash; if (h == 0) { for (char c : text.toCharArray()) h = 31 * h + c; hash = h; } return h; }
              String slow(Logger log) throws InterruptedException {
                Thread.sleep(5);
                System.out.println("slow");
                log.info("slow"); // trivial
                return text;
              }
            }
            """)
        .tests();
  }
}
