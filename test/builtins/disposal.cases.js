import { fails, feature, keyed, ok, only, raise, same } from '../conformance/harness';

const resource = (log, name) => keyed(Symbol.dispose, () => log.push(name));

function thrower(error) {
  return () => {
    throw error;
  };
}

feature('symbol/dispose symbol/async-dispose', {
  'are symbols of their own'() {
    ok(Symbol.dispose !== Symbol.asyncDispose);
    same(Object.keys(resource([], 'a')), []);
    same(Object.getOwnPropertySymbols(resource([], 'a')).length, 1);
  },
});

feature('suppressed-error/constructor', {
  'holds two errors'() {
    const error = new SuppressedError(1, 2, 'm');
    same([error.error, error.suppressed, error.name, error.message], [1, 2, 'SuppressedError', 'm']);
    ok(error instanceof Error && SuppressedError() instanceof SuppressedError);
    same(
      Object.keys(error).filter((key) => /error|suppressed|message/.test(key)),
      []
    );
  },
});

feature('disposable-stack/constructor', {
  'disposes last first, and once'() {
    const log = [];
    const stack = new DisposableStack();
    stack.use(resource(log, 'used'));
    same([stack.use(null), stack.adopt('adopted', (value) => log.push(value))], [null, 'adopted']);
    stack.defer(() => log.push('deferred'));
    stack.dispose();
    stack[Symbol.dispose]();
    same([log, stack.disposed], [['deferred', 'adopted', 'used'], true]);
    fails(ReferenceError, () => stack.defer(raise));
  },
  'moves its resources'() {
    const log = [];
    const stack = new DisposableStack();
    stack.use(resource(log, 'a'));
    stack.use(resource(log, 'b'));
    const moved = stack.move();
    same([stack.disposed, log], [true, []]);
    moved.dispose();
    same(log, ['b', 'a']);
  },
  'loses no error'() {
    const stack = new DisposableStack();
    fails(TypeError, () => stack.use({}));
    [1, 2, 3].forEach((error) => stack.defer(thrower(error)));
    try {
      stack.dispose();
    } catch ({ error, suppressed }) {
      same([error, suppressed.error, suppressed.suppressed], [1, 2, 3]);
    }
  },
});

feature('async-disposable-stack/constructor', {
  'waits for each disposal'() {
    const log = [];
    const stack = new AsyncDisposableStack();
    stack.use(resource(log, 'sync'));
    stack.use(keyed(Symbol.asyncDispose, () => Promise.resolve().then(() => log.push('async'))));
    return stack.disposeAsync().then((result) => same([result, log], [undefined, ['async', 'sync']]));
  },
  'rejects with all its errors'() {
    const stack = new AsyncDisposableStack();
    stack.defer(thrower(1));
    stack.defer(() => Promise.reject(2));
    return stack[Symbol.asyncDispose]().then(raise, ({ error, suppressed }) => same([error, suppressed], [1, 2]));
  },
});

feature('async-iterator/async-dispose', {
  'closes an async iterator'() {
    const events = globalThis.process && globalThis.require?.('events');
    const source = events?.on
      ? events.on(new events(), 'x')
      : globalThis.ReadableStream?.prototype.values && new ReadableStream().values();
    only(source && typeof Symbol() === 'symbol');
    const iterator = Object.create(source);
    const log = [];
    iterator.return = () => Promise.resolve().then(() => log.push('closed'));
    return iterator[Symbol.asyncDispose]().then((result) => same([result, log], [undefined, ['closed']]));
  },
});
