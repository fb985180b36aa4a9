import { fails, feature, ok, only, raise, same } from '../conformance/harness';

function nameOfError(action) {
  try {
    action();
  } catch (error) {
    return error instanceof DOMException && error.name;
  }
}

feature('dom-exception/constructor', {
  'has a name, a message and a code'() {
    const error = new DOMException('m', 'AbortError');
    same(
      [String(error).split('\n')[0], error.code, DOMException.ABORT_ERR, error instanceof Error],
      ['AbortError: m', 20, 20, true]
    );
    same(
      [new DOMException().name, new DOMException().message, new DOMException('', 'toString').code],
      ['Error', '', 0]
    );
  },
});

feature('web/atob web/btoa', {
  'go there and back'() {
    same([btoa('\0\xffa!'), btoa(null), atob(' AP9h\nIQ'), atob('')], ['AP9hIQ==', 'bnVsbA==', '\0\xffa!', '']);
  },
  'take long text'() {
    const text = 'abcdefg'.repeat(1500);
    ok(atob(btoa(text)) === text);
  },
  'refuse other characters'() {
    same([() => btoa('€'), () => atob('a'), () => atob('a=b=')].map(nameOfError), [
      'InvalidCharacterError',
      'InvalidCharacterError',
      'InvalidCharacterError',
    ]);
  },
});

feature('web/structured-clone', {
  'keeps cycles and shared parts'() {
    const original = { list: [{}], date: new Date(7), pattern: /a/gi, box: Object('s') };
    original.list.push(original.list[0], original);
    const { list, date, pattern, box } = structuredClone(original);
    ok(list !== original.list && list[0] === list[1] && list[2].list === list);
    same([+date, String(pattern), typeof box, String(box)], [7, '/a/gi', 'object', 's']);
  },
  'copies collections and binary data'() {
    const bytes = new Uint8Array([1, 2, 3]);
    const [map, whole, part] = structuredClone([new Map([[{ a: 1 }, new Set([2])]]), bytes, bytes.subarray(1)]);
    map.forEach((set, key) => same([key, Array.from(set)], [{ a: 1 }, [2]]));
    whole[1] = 9;
    same(
      [part, bytes],
      [
        [9, 3],
        [1, 2, 3],
      ]
    );
  },
  'keeps the type of an error, and no other prototype'() {
    const [error, plain] = structuredClone([new RangeError('m'), Object.create({ inherited: 1 })]);
    same([error instanceof RangeError, error.message, plain.inherited], [true, 'm', undefined]);
  },
  'refuses what cannot be cloned'() {
    for (const value of [raise, Symbol('s'), new WeakMap(), Promise.resolve()])
      same(
        nameOfError(() => structuredClone([value])),
        'DataCloneError'
      );
    fails(TypeError, () => structuredClone());
  },
});

feature('web/queue-microtask', {
  'takes its turn among promises'() {
    const log = [];
    Promise.resolve().then(() => log.push(1));
    queueMicrotask((...args) => log.push(args));
    fails(TypeError, () => queueMicrotask('code'));
    return Promise.resolve().then(() => same(log, [1, []]));
  },
});

feature('web/self', {
  'is the global object, except on Node'() {
    only(typeof process === 'undefined');
    ok(self === globalThis);
  },
});

feature('web/set-immediate', {
  'passes arguments, and can be taken back'() {
    only(typeof setImmediate === 'function');
    return new Promise((resolve) => {
      clearImmediate(setImmediate(resolve, 'cleared'));
      setImmediate(resolve, 'kept');
    }).then((which) => same(which, 'kept'));
  },
});

feature('web/timers', {
  'pass arguments'() {
    only(typeof setInterval === 'function');
    return new Promise((resolve) => setTimeout(resolve, 0, 'given')).then((value) => same(value, 'given'));
  },
});
