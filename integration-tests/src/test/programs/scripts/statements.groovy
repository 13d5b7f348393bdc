import groovy.transform.CompileStatic
import org.slf4j.Logger
import org.slf4j.MarkerFactory
import scripts.Main

class Notes {
  List<String> all = []
  boolean isDebugEnabled() { false }
  void debug(String note) { all << note }
}

class Speaking {
  static void debug(Logger self, Integer number) { println "category $number" }
}

class Worker {
  Logger log = Main.log()
  def item = Main.costly()
  int handedOut

  def dynamic() { log.debug("m $item") }
  void concatenated() { log.debug('m ' + item + describe(1)) }
  void formatted() { log.debug('m {} {}', 1, item.toString()) }
  @CompileStatic void compiled() { log.debug("m $item ${[1, 2].join(',')}") }
  def describe(n) { " of $n" }
  def number() { handedOut += 1 }

  def getTicket() { handedOut += 10 }
  def later = { handedOut += 100 }

  void innocentLooking() {
    def matcher = 'ab' =~ /a(.)/
    def map = [:]
    def twice = [1, 1]
    log.debug("matches ${matcher.matches()}")
    log.debug("ticket $ticket")
    log.debug("closure ${later()}")
    log.debug("default ${map.get('k', 1)}")
    log.debug("unique ${twice.unique()}")
    println "${matcher.group(1)} $handedOut $map $twice"
  }

  void work() {
    log.debug("took ${Main.QUEUE.poll()}")
    log.debug("number ${number()}")
    def list = []
    log.debug("added ${list << 1}")
    log.debug("each ${[2, 3].each { list.add(it) }}")
    def last
    log.debug("assigned ${last = 7}")
    println "${Main.QUEUE.size()} $handedOut $list $last"
  }

  @CompileStatic void compiledWork() {
    List<Integer> list = []
    log.debug("added ${list << 1} ${Main.QUEUE.poll()}")
    println "${Main.QUEUE.size()} $list"
  }
}

def worker = new Worker()
for (name in ['dynamic', 'concatenated', 'formatted', 'compiled']) {
  for (on in [false, true, false]) {
    Main.setDebug(on)
    for (i in 1..(on ? 1 : 100)) {
      worker."$name"()
    }
  }
  Main.count(name)
}
println "result ${worker.dynamic()}"
worker.work()
worker.compiledWork()
worker.innocentLooking()

def notes = new Notes()
notes.debug("note ${worker.item}")
println notes.all

def log = Main.log()
log.info(MarkerFactory.getMarker('M'), "marked ${worker.item}")
use(Speaking) { log.debug(1 + 1) }
log.getClass().metaClass.debug = { String message -> println "replaced $message" }
log.debug('m ' + worker.item)
