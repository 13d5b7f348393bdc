String java(String... arguments) {
  def command = [new File(System.getProperty('java.home'), 'bin/java').path, *arguments]
  def process = new ProcessBuilder(command).directory(basedir).redirectErrorStream(true).start()
  def output = process.inputStream.text
  assert process.waitFor() == 0 : output
  output
}

// Boot's own tools find the run time through the indexes.
java('-Djarmode=tools', '-jar', 'target/boot-jar-1.jar', 'extract', '--destination', 'target/flat')
java('-Djarmode=tools', '-jar', 'target/boot-jar-1.jar', 'extract', '--layers', '--destination', 'target/layers')
assert new File(basedir, 'target/layers/dependencies/lib/lazylog-runtime.jar').isFile()

for (jar in ['target/boot-jar-1.jar', 'target/flat/boot-jar-1.jar']) {
  def output = java('-jar', jar)
  assert output.contains('Exit sell: skipped') && output.contains('the argument was skipped')
  assert !output.contains('[lazylog]')
}
