// Hosts that are not as expected.
import { expect, it } from 'vitest';
import { outputOf } from '../runners/run';
import { bundle } from '../support/bundle';
import { AUTO, DETECT, evaluate, onEngines } from '../support/engines';

/** The CommonJS modules, which also make every ponyfill as they load. */
const MODULES = await bundle("require('esfill/auto');");

const GLOBALS =
  'Symbol Map Set WeakMap WeakSet Promise Reflect Proxy AggregateError ArrayBuffer DataView Int8Array Uint8Array globalThis'.split(
    ' '
  );

function usesGlobals(finish) {
  Promise.resolve(new Uint8Array([3])).then((bytes) =>
    finish([
      Array.from(new Set([2])),
      new Map([[1, 2]]).get(1),
      new WeakMap().set(Math, 1).get(Math),
      Reflect.ownKeys({ a: 1 }),
      Symbol('a').description,
      new DataView(bytes.buffer).getInt8(0),
      new AggregateError([1]).errors,
    ])
  );
}
const USED = [[2], 2, 1, ['a'], 'a', 3, [1]];

const runsThen = (finish) => void Promise.resolve('ran').then(finish);

onEngines(['node-0.10', 'phantomjs'], (engine) => {
  const absent = GLOBALS.filter((name) => !/Array|DataView/.test(name));

  it.each(['function () {}', '{}', '1', 'function () { throw 1; }'])('globals that are %s give way', async (value) => {
    const impostors = absent.map((name) => `this.${name} = ${value};`).join('');
    for (const script of [AUTO, MODULES])
      expect(await evaluate(engine, [impostors, script], usesGlobals)).toEqual(USED);
  });

  it.each(['queueMicrotask', 'setImmediate', 'MutationObserver'])(
    'a %s that is built on Promise stalls no job',
    async (name) => {
      const shim = `this.${name} = function (callback) { Promise.resolve().then(callback); };`;
      expect(await evaluate(engine, [shim, AUTO], runsThen)).toBe('ran');
    }
  );

  it('MobX loads, as compiled code can turn a symbol into a key', async () => {
    const result = await evaluate(engine, [AUTO], () => {
      const symbol = Symbol('k');
      const key = symbol[Symbol.toPrimitive]('string');
      const object = Object.defineProperty({}, key, { value: 1, enumerable: true });
      return [typeof key, object[symbol], JSON.stringify(object), Object.assign({}, object)[symbol]];
    });
    expect(result).toEqual(['string', 1, '{}', 1]);
  });
});

onEngines(['node-0.10', 'node-8'], (engine) => {
  it.each(GLOBALS)('a %s that throws when it is read stops nothing else', async (name) => {
    const hostile = `Object.defineProperty(this, '${name}', { get: function () { throw 1; }, configurable: false });`;
    for (const script of [AUTO, MODULES])
      expect(await evaluate(engine, [hostile, script], () => ['a'.padEnd(2), [[1]].flat(), 'a'.at(0)])).toEqual([
        'a ',
        [1],
        'a',
      ]);
  });

  it.each(['', 'Object.preventExtensions(Object.prototype);'])(
    'loads where no name leads to the global object. %s',
    async (setup) => {
      const hidden = `(function (window, self, global, globalThis) { 'use strict';\n${AUTO}\n})();`;
      expect(await evaluate(engine, [setup, hidden], () => [[1, 2].at(-1), 'esfillGlobal' in {}])).toEqual([2, false]);
    }
  );
});

onEngines(['node-4', 'node-8'], (engine) => {
  it.each(['getOwnPropertyDescriptor', 'defineProperty', 'getOwnPropertySymbols'])(
    'an Object.%s that throws on symbols stops nothing else',
    async (name) => {
      const hostile = `(function (native) { Object.${name} = function (object, key) {
      if (typeof key === 'symbol' || arguments.length < 2) throw new TypeError('a symbol');
      return native.apply(Object, arguments);
    }; })(Object.${name});`;
      for (const script of [AUTO, MODULES]) {
        const result = await evaluate(engine, [hostile, script, DETECT], () => [
          [1, 2].at(-1),
          detect()['weak-map/get-or-insert'],
        ]);
        expect(result).toEqual([2, 'patched']);
      }
    }
  );
});

onEngines(['node-0.10'], (engine) => {
  it('a `document` that is no document does not end the process', async () => {
    const output = await outputOf(engine, [
      "document = { title: '' };",
      AUTO,
      "Promise.reject(1); setTimeout(print, 20, 'alive');",
    ]);
    expect(output).toMatch(/alive[^]*rejection: 1/);
  });
});

onEngines(['phantomjs'], (engine) => {
  it('elements whose ids are the names of globals give way', async () => {
    const names = GLOBALS.filter((name) => !/Array|DataView/.test(name)).concat('process', 'queueMicrotask');
    const elements = `document.body.insertAdjacentHTML('beforeend', '${names.map((name) => `<p id="${name}"></p>`).join('')}');`;
    expect(await evaluate(engine, [elements, AUTO], usesGlobals)).toEqual(USED);
  });

  it('jobs run though the scheduler drops its callback', async () => {
    const deaf = 'MutationObserver = WebKitMutationObserver = function () { this.observe = function () {}; };';
    const twice = (finish) =>
      void Promise.resolve().then(() => setTimeout(() => Promise.resolve('ran').then(finish), 20));
    expect(await evaluate(engine, [deaf, AUTO], twice)).toBe('ran');
  });

  it("the host's objects are keys like any other", async () => {
    const result = await evaluate(engine, [AUTO], (finish) => {
      const frame = document.createElement('iframe');
      // A sandbox makes it another origin's.
      frame.sandbox = '';
      frame.src = 'about:blank';
      frame.onload = () =>
        finish(
          [location, history, window, frame.contentWindow].map((key) => {
            const [map, set, weak] = [new Map([[key, 1]]).set(key, 2), new Set([key, key]), new WeakMap([[key, 3]])];
            return [map.size, map.get(key), set.size, weak.get(key), map.delete(key), map.has(key)].join();
          })
        );
      document.body.appendChild(frame);
    });
    expect(result).toEqual(Array(4).fill('1,2,1,3,true,false'));
  });

  it('a worker gets the event of a rejection', async () => {
    const worker = `${AUTO}\nonunhandledrejection = function (event) { postMessage(event.reason); }; Promise.reject('why');`;
    const reason = await evaluate(engine, [`var page = ${JSON.stringify(worker)};`], (finish) => {
      new Worker((window.URL || window.webkitURL).createObjectURL(new Blob([page]))).onmessage = ({ data }) =>
        finish(data);
    });
    expect(reason).toBe('why');
  });
});

onEngines(['phantomjs', 'chromium'], (engine) => {
  it('the events of a rejection behave as the native ones', async () => {
    const result = await evaluate(engine, [AUTO], (finish) => {
      const promise = Promise.reject(1);
      let first;
      window.onunhandledrejection = function (event) {
        first = { event, receiver: this };
        setTimeout(() => promise.catch(() => {}));
        return false;
      };
      window.onrejectionhandled = ({ cancelable }) =>
        finish([first.receiver === window, first.event.defaultPrevented, cancelable]);
    });
    expect(result).toEqual([true, true, false]);
  });
});
