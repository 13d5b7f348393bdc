def log = new File(basedir, 'build.log').text
assert log.contains('add the dependency io.lazylog:lazylog-runtime')
assert log.count('Tests run: 1, Failures: 0, Errors: 0, Skipped: 0, Time') == 5
assert log.contains('Nothing to compile')
assert log.contains('the scan did not pass failOn=kept')
assert log =~ /\[ERROR].*Invalid value.*'bogus'/ && !log.contains('Usage:')

// The classes were woven by then, and are scanned as they were compiled.
assert new File(basedir, 'target/lazylog/scan.json').text.contains('"deferred": 1, "kept": 1')
assert new File(basedir, 'target/lazylog/scan.html').text.contains('Shop.sell')
