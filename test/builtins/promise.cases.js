import { fails, feature, iterable, keyed, ok, only, raise, same } from '../conformance/harness';

const reasonOf = (promise) =>
  promise.then(
    () => 'fulfilled',
    (reason) => reason
  );

feature('promise/constructor promise/then promise/resolve promise/reject promise/species', {
  async 'settles once, and adopts thenables'() {
    same(await new Promise((resolve, reject) => [resolve(1), reject(2), raise()]), 1);
    same(await Promise.resolve({ then: (resolve) => resolve(Promise.resolve(3)) }), 3);
    same(
      await Promise.reject(4)
        .then(raise)
        .catch((reason) => reason),
      4
    );
    const own = Promise.resolve().then(() => own);
    ok((await reasonOf(own)) instanceof TypeError);
  },
  async 'runs jobs in the standard order'() {
    // Node 4's own Promise, which stays, adopts a promise a turn early.
    only(!Promise.prototype.chain);
    const log = [];
    const note = (name) => () => void log.push(name);
    const adopted = new Promise((resolve) => resolve(Promise.resolve())).then(note('adopted'));
    await Promise.all([adopted, Promise.resolve().then(note(1)).then(note(2)).then(note(3))]);
    same(log, [1, 2, 'adopted', 3]);
  },
  'derives through the species'() {
    function Species(executor) {
      executor(Boolean, Boolean);
    }
    const promise = new Promise(Boolean);
    ok(Promise.resolve(promise) === promise && Promise[Symbol.species] === Promise);
    ok(keyed('constructor', keyed(Symbol.species, Species), promise).then() instanceof Species);
  },
  'checks its receiver and executor'() {
    fails(TypeError, () => new Promise());
    fails(TypeError, () => Promise.prototype.then.call({}));
    fails(TypeError, () => Promise.reject.call(Object));
  },
});

feature('promise/all promise/race promise/all-settled promise/any', {
  async 'combine any iterable'() {
    same(
      [
        await Promise.all(iterable(Promise.resolve(1), 2)),
        await Promise.all([]),
        await Promise.race([new Promise(Boolean), 3]),
      ],
      [[1, 2], [], 3]
    );
    same(await Promise.allSettled([1, Promise.reject(2)]), [
      { status: 'fulfilled', value: 1 },
      { status: 'rejected', reason: 2 },
    ]);
    same(
      [await Promise.any([Promise.reject(1), 2]), (await reasonOf(Promise.any([Promise.reject(3)]))).errors],
      [2, [3]]
    );
  },
  async 'reject what is not iterable'() {
    ok((await reasonOf(Promise.all(1))) instanceof TypeError);
  },
  async 'close the iterator when subscribing fails'() {
    const source = iterable(keyed('then', raise, new Promise(Boolean)));
    ok((await reasonOf(Promise.race(source))) instanceof EvalError);
    same(source.closings, 1);
  },
});

feature('promise/try-result', {
  "try gives back the callback's own promise"() {
    const promise = Promise.resolve();
    ok(Promise.try(() => promise) === promise);
  },
});

feature('promise/finally promise/try promise/with-resolvers', {
  async 'finally passes the outcome on, unless it fails itself'() {
    same(
      [
        await Promise.resolve(1).finally(() => 2),
        await reasonOf(Promise.reject(3).finally(null)),
        await reasonOf(Promise.resolve().finally(() => Promise.reject(4))),
      ],
      [1, 3, 4]
    );
  },
  async 'try and withResolvers start a promise'() {
    const { promise, resolve } = Promise.withResolvers();
    same([await Promise.try(resolve, 5), await promise], [undefined, 5]);
    ok((await reasonOf(Promise.try(raise))) instanceof EvalError);
  },
});

feature('promise/all promise/race promise/then', {
  async 'take any iterable'() {
    same(
      [await Promise.all(new Set([1, 2])), await Promise.race(iterable(3)), await Promise.all('a')],
      [[1, 2], 3, ['a']]
    );
  },
  async 'call a thenable once for all handlers'() {
    let calls = 0;
    const promise = new Promise((resolve) => resolve({ then: (fulfil) => fulfil(++calls) }));
    same([await promise.then(String), await promise.then(String), await promise.catch(raise), calls], ['1', '1', 1, 1]);
  },
});
