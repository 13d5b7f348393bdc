import org.apache.logging.log4j.LogManager

val log = LogManager.getLogger("kotlin")

class Costly(private val name: String) {
  override fun toString(): String {
    println("eval $name")
    return name
  }
}

class Worker {
  private val own = LogManager.getLogger("own")
  var taken = 0

  fun inlined(items: List<Costly>) {
    own.debug("mapped ${items.map { "$it" }}")
    own.debug("filtered " + items.filter { "$it".isNotEmpty() }.size)
  }

  fun earlier(items: List<Costly>) {
    val joined = items.joinToString { "<$it>" }
    log.debug(joined)
    val built = buildString { for (item in items) append(item) }
    own.debug(built)
  }

  fun looping(items: List<Costly>) {
    items.forEach { own.debug("each $it") }
  }

  fun withEffects(queue: java.util.Queue<Int>) {
    own.debug("counted ${listOf(1, 2).map { taken++ }}")
    own.debug("polled ${listOf(1).map { queue.poll() }}")
    println("$taken ${queue.size}")
  }
}

fun main() {
  val items = listOf(Costly("a"), Costly("b"))
  val worker = Worker()
  worker.inlined(items)
  worker.earlier(items)
  worker.looping(items)
  log.debug("top ${items.map { "$it" }}")
  worker.withEffects(java.util.ArrayDeque(listOf(1, 2)))
}
