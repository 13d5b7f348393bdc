import java.io.StringReader
import kotlin.coroutines.*
import org.apache.logging.log4j.LogManager

val log = LogManager.getLogger("kotlin")
var calls = 0
var waiting: Continuation<Int>? = null

fun work(id: Int): String {
  calls++
  println("eval $id")
  return "w$id"
}

fun pick(text: String?): String = "picked " + (text ?: return "nothing")

fun firstChar(): Int = StringReader("a").use { it.read() }

suspend fun later(base: Int): Int = base + suspendCoroutine<Int> { waiting = it }

fun shapes(n: Int, maybe: String?) {
  log.debug("template ${work(1)} $n")
  log?.debug("safe call ${work(2)}")
  log.debug(when (n) { 1 -> work(3); else -> work(4) })
  log.debug("let ${maybe?.let { it + it }}")
  log.debug("try " + try { n / 0 } catch (e: ArithmeticException) { -1 })
  log.debug("inline ${listOf(1, 2).map { it * n }}")
  log.debug("leaves " + (maybe?.takeIf { n > 1 } ?: return))
  println("not reached")
}

fun main() {
  shapes(1, "x")
  println(pick(null) + pick("a") + firstChar())
  suspend { later(1) }.startCoroutine(Continuation(EmptyCoroutineContext) { println(it) })
  waiting!!.resume(2)
}
