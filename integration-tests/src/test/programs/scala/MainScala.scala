import org.apache.logging.log4j.LogManager

object MainScala {
  private val log = LogManager.getLogger("scala")

  def work(id: Int): String = { println(s"eval $id"); s"w$id" }

  def main(args: Array[String]): Unit = {
    var counter = 0
    log.debug(s"interpolated ${work(1)}")
    log.debug("matched " + (args.length match { case 0 => work(2); case _ => "none" }))
    log.debug("block " + { val local = work(3); local + local })
    log.debug("mapped " + List(4, 5).map(work).mkString(","))
    log.debug("assigns " + { counter += 1; counter })
    val it = Iterator(1, 2)
    while (it.hasNext) log.debug("advances " + it.next())
    println(counter)
  }
}
