package stored

class Scripted {
  static void run() {
    def log = org.slf4j.LoggerFactory.getLogger('script')
    log.debug('' + Main.work('script'))
  }
}
