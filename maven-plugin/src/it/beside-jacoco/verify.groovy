def log = new File(basedir, 'build.log').text
def argLine = log.readLines().findAll { it.contains('argLine set to') }.last()
assert argLine.count('-javaagent:') == 2
assert log.contains('Tests run: 1, Failures: 0')
assert new File(basedir, 'target/saved skips.txt').text.contains('com.acme.Shop.sell')

def methodsMissedAndCovered = new File(basedir, 'target/site/jacoco/jacoco.csv').readLines()[1].split(',')[-2..-1]
assert methodsMissedAndCovered == ['2', '2']
