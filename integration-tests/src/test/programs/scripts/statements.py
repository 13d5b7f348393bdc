import heapq
import logging
import sys
from scripts import Main

log = Main.log()
item = Main.costly()
logging.basicConfig(stream=sys.stdout, format='%(levelname)s %(message)s')
own = logging.getLogger('app')


def java():
    return log.debug('m {}'.format(item))


def python():
    own.debug('m %s' % item)


def keywords():
    own.debug('m %s', str(item), exc_info=False)


def module():
    logging.debug('m ' + str(item))


for statement in [java, python, keywords, module]:
    for on in [False, True, False]:
        Main.setDebug(on)
        logging.root.setLevel(logging.DEBUG if on else logging.INFO)
        for i in range(1 if on else 100):
            statement()
    sys.stdout.flush()
    Main.count(statement.__name__)

print 'result', java()
numbers = [1, 2, 3]
own.debug('took %s' % numbers.pop())
log.debug('took %s' % Main.QUEUE.poll())
own.debug('all %s' % [last for last in numbers])
own.debug('by %s' % map(lambda n: numbers.append(n), [7]))
print numbers, last, Main.QUEUE.size()
own.debug('least %s' % heapq.heappop(numbers))
print numbers


def generator():
    got = yield 'yielded'
    own.debug('got %s' % got)


print list(generator())


class Keeping(logging.Logger):
    def debug(self, message):
        print 'kept', message


class Adapting(logging.LoggerAdapter):
    def process(self, message, keywords):
        print 'processed', message
        return message, keywords


class Eager(logging.Logger):
    def isEnabledFor(self, level):
        print 'asked'
        return False


Keeping('a').debug('m %s' % item)
Adapting(own, {}).debug('m %s' % item)
Eager('b').debug('m %s' % item)
