// Each kind of fault that users of polyfills have reported, on real engines. The rest are cases in ../builtins/.
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/core';
import { expect, it } from 'vitest';
import { SHORT_NAMES } from '../../scripts/build/short-names';
import { outputOf } from '../runners/run';
import { bundle, lowerToES5 } from '../support/bundle';
import { read } from '../../scripts/shared/files';
import { lackingOn } from '../runners/detect';
import { mayStayMissing } from '../conformance/limits';
import { AUTO, DETECT, ES5_ENGINES, evaluate, FEATURES, OLD_ENGINES, onEngines } from '../support/engines';

const PONYFILLS = await bundle("import * as all from 'esfill'; all.globalThis.esfill = all;");
const MODULES = await bundle("import 'esfill/auto';");
const SNAPSHOT = read('test/support/snapshot.js');
const PEERS = {
  'core-js': await bundle("require('core-js/es');"),
  'es6-shim': await bundle("require('es6-shim');"),
  'es6-symbol': await bundle("require('es6-symbol/implement');"),
};

function everydayUse() {
  const object = {};
  object[Symbol('k')] = 1;
  return [
    'a1b2'.split(/\d/),
    Array.from(new Set([4, 5])),
    Array.from(new Map([[1, 2]])[Symbol.iterator]()),
    Object.keys(object),
    Object.fromEntries(new Map([['a', 1]])),
  ];
}
const EVERYDAY = [['a', 'b', ''], [4, 5], [[1, 2]], [], { a: 1 }];

onEngines(ES5_ENGINES, (engine) => {
  it('a second copy changes nothing', async () => {
    const result = await evaluate(engine, [SNAPSHOT, AUTO, 'var before = snapshot();', AUTO], () =>
      // The setter that comes with any use of a symbol as a key does not count.
      changesSince(before).filter((path) => path !== 'before' && !path.endsWith('\ufe0c'))
    );
    expect(result).toEqual([]);
    expect(await evaluate(engine, [AUTO, AUTO], everydayUse)).toEqual(EVERYDAY);
  });

  it('ponyfills work together, and touch nothing', async () => {
    const result = await evaluate(engine, [SNAPSHOT, 'var before = snapshot();', PONYFILLS], (finish) => {
      const {
        arrayFrom,
        objectFromEntries,
        objectKeys,
        objectAssign,
        promiseFinally,
        stringReplace,
        Set,
        Map,
        Promise,
        Symbol,
        RegExp,
        Uint8Array,
        typedArrayMap,
      } = esfill;
      const symbol = Symbol('k');
      const object = {};
      object[symbol] = 1;
      const values = [
        arrayFrom(new Set([1])),
        objectFromEntries(new Map([['a', 1]])),
        objectKeys(object),
        objectAssign({}, object)[symbol],
        stringReplace('ab', new RegExp('(?<x>a)'), '[$<x>]'),
        arrayFrom(typedArrayMap(new Uint8Array([1]), (n) => n + 1)),
      ];
      promiseFinally(Promise.resolve(7), Boolean).then((value) => finish([values, value, changesSince(before).sort()]));
      esfill.runJobs();
    });
    expect(result).toEqual([[[1], { a: 1 }, [], 1, '[a]b', [2]], 7, ['before', 'esfill']]);
  });

  it('a wrong Array.from gives way', async () => {
    const wrong = 'var wrong = Array.from = function (list) { return [].slice.call(list); };';
    expect(await evaluate(engine, [wrong, AUTO], () => Array.from(new Set([4, 5])))).toEqual([4, 5]);
    expect(
      await evaluate(engine, [wrong, PONYFILLS], () => [esfill.arrayFrom(new esfill.Set([4, 5])), Array.from === wrong])
    ).toEqual([[4, 5], true]);
  });

  it('a hostile host does not stop the load', async () => {
    const hostile = 'Object.freeze(Math); Object.defineProperty(Array, "of", { get: function () { throw 1; } });';
    const result = await evaluate(engine, [hostile, AUTO, DETECT], () =>
      ['math/acosh', 'array/of', 'array/flat', 'weak-set/constructor'].map((id) => detect()[id])
    );
    expect(result).toEqual(['missing', 'broken', 'patched', 'patched']);
  });

  it('a String.prototype that takes no new method keeps its old ones', async () => {
    const result = await evaluate(engine, ['Object.preventExtensions(String.prototype);', AUTO], () => [
      ' a '.trim(),
      'a,b'.split(','),
      'ab'.replace('a', ''),
    ]);
    expect(result).toEqual(['a', ['a', 'b'], 'b']);
  });

  it('what a program adds to Object.prototype is not taken for a field of esfill', async () => {
    const names = JSON.stringify(['next', ...new Set(Object.values(SHORT_NAMES))]);
    const pollute = `${names}.forEach(function (name) { Object.defineProperty(Object.prototype, name, { value: 1, writable: true }); });`;
    expect(await evaluate(engine, [pollute, AUTO], everydayUse)).toEqual(EVERYDAY);
    expect(
      await evaluate(engine, [pollute, AUTO], (finish) => Promise.all([{ then: (f) => f(7) }]).then(finish))
    ).toEqual([7]);
  });

  it('unused symbols leave nothing behind', async () => {
    const names = 'var ownNames = Object.getOwnPropertyNames;';
    const gained = await evaluate(engine, [names, AUTO], () => {
      const before = ownNames(Object.prototype).length;
      for (let count = 0; count < 2000; count++) Symbol('unused');
      return ownNames(Object.prototype).length - before;
    });
    expect(gained).toBe(0);
  });

  it('a key that was frozen before the load is found', async () => {
    expect(
      await evaluate(engine, ['var key = Object.freeze({});', AUTO], () => [
        new WeakMap().set(key, 1).get(key),
        new Map().set(key, 2).get(key),
        new WeakSet([key]).delete(key),
      ])
    ).toEqual([1, 2, true]);
  });

  it('finding a key takes the same steps in a large collection as in a small one', async () => {
    // Only the search for a key without a hash asks whether it is extensible, or walks the entries.
    const counter =
      'var asked = 0, isExtensible = Object.isExtensible; Object.isExtensible = function (o) { asked++; return isExtensible(o); };';
    const result = await evaluate(engine, [counter, AUTO], () => {
      const keys = Array.from({ length: 2000 }, (_, index) => (index % 2 ? {} : Object.freeze({})));
      const set = new Set(keys);
      asked = 0;
      return [keys.every((key) => set.has(key)), asked];
    });
    expect(result).toEqual([true, 0]);
  });

  it('a long chain of promises needs no deep stack', async () => {
    const length = `var length = ${engine.name === 'node-0.10' ? 1e6 : 2e4};`;
    const isComplete = await evaluate(engine, [length, AUTO], (finish) => {
      let promise = Promise.resolve(0);
      for (let step = 0; step < length; step++) promise = promise.then((count) => count + 1);
      promise.then((count) => finish(count === length));
    });
    expect(isComplete).toBe(true);
  });

  it.each([
    ['Babel', (code) => babel(code, { presets: [['@babel/preset-env', { modules: false }]], compact: true }).code],
    ['SWC', (code) => swc(code, { isModule: false, jsc: { target: 'es5' } }).code],
    ['TypeScript', lowerToES5],
  ])('works when %s compiles it again, and with its typeof', async (_, compile) => {
    expect(await evaluate(engine, [compile(MODULES)], everydayUse)).toEqual(EVERYDAY);
    if (compile !== lowerToES5)
      expect(await outputOf(engine, [AUTO, compile('print(typeof Symbol() + " " + typeof {}); done();')])).toBe(
        'symbol object'
      );
  });
});

onEngines(['node-0.10', 'phantomjs'], (engine) => {
  it.each(Object.keys(PEERS))('works before and after %s', async (name) => {
    expect(await evaluate(engine, [PEERS[name], AUTO], everydayUse)).toEqual(EVERYDAY);
    expect(await evaluate(engine, [AUTO, PEERS[name]], everydayUse)).toEqual(EVERYDAY);
  });

  it('jobs run before timers, even fake ones', async () => {
    const log = await evaluate(engine, [AUTO], (finish) => {
      const log = [];
      setTimeout(() => finish(log), 0);
      globalThis.setTimeout = globalThis.setImmediate = (globalThis.process || {}).nextTick = () => {};
      Promise.resolve().then(() => log.push('job'));
    });
    expect(log).toEqual(['job']);
  });

  it("rejections are reported in the host's way", async () => {
    const log = await evaluate(engine, [AUTO], (finish) => {
      const log = [];
      const late = Promise.reject('late');
      Promise.reject('in time').catch(() => {});
      const onUnhandled = (reason) => log.push(reason) && late.catch(() => {});
      const onHandled = (promise) => finish([log, promise === late]);
      if (typeof window === 'object') {
        addEventListener('unhandledrejection', (event) => onUnhandled(event.reason));
        addEventListener('rejectionhandled', (event) => onHandled(event.promise));
      } else {
        process.on('unhandledRejection', onUnhandled).on('rejectionHandled', onHandled);
      }
    });
    expect(log).toEqual([['late'], true]);
  });
});

onEngines(['duktape', 'mujs'], (engine) => {
  it('the embedder runs the jobs, and hears of rejections', async () => {
    const output = await outputOf(engine, [
      AUTO,
      'Promise.resolve("job").then(print); Promise.reject("why"); print("before"); Promise.runJobs(); print("after");',
    ]);
    expect(output.match(/Unhandled promise rejection: why/g)).toHaveLength(1);
    expect(output).toMatch(/before[^]*job[^]*after/);
  });

  it("a host's setTimeout is used", async () => {
    const timers = 'var timers = []; function setTimeout(callback) { timers.push(callback); }';
    expect(
      await outputOf(engine, [timers, AUTO, 'Promise.resolve("job").then(print); timers.shift()(); print("after");'])
    ).toBe('job\nafter');
  });
});

onEngines(['node-0.10', 'node-4', 'node-8', 'phantomjs'], (engine) => {
  it('built-ins leave RegExp.$1 alone', async () => {
    const kept = await evaluate(engine, [AUTO], () => {
      /(kept)/.exec('kept');
      [
        ' a '.trim(),
        JSON.stringify('\ud800'),
        Number('0b1'),

        new RegExp('(?<a>.)', 'sy'),
        'a'.replaceAll('a', '$&'),
        RegExp.escape('.'),
      ].join();
      return RegExp.$1;
    });
    expect(kept).toBe('kept');
  });
});

onEngines(OLD_ENGINES, (engine) => {
  // MuJS lets no object have a `toString` of its own once the inherited one is read-only.
  // Rhino crashes on freezing its built-ins.
  it('every ponyfill loads among frozen built-ins', async ({ skip }) => {
    skip(/mujs|rhino/.test(engine.name), 'frozen built-ins break the bare engine');
    const freeze =
      'intrinsics().forEach(function (found) { if (found.path && !/^(RegExp|Error)$/.test(found.path)) try { Object.freeze(found.object); } catch (_) {} });';
    const result = await evaluate(engine, [SNAPSHOT, freeze, PONYFILLS], () => [
      esfill.arrayFlat([[1]]),
      new esfill.Map([[1, 2]]).get(1),
      esfill.stringPadStart('7', 2, '0'),
      esfill.symbolDescription(esfill.Symbol('a')),
      esfill.objectFromEntries([['toString', 1]]),
    ]);
    expect(result).toEqual([[1], 2, '07', 'a', { toString: 1 }]);
  });

  it('nothing is left missing or broken, but for what the limits list', async () => {
    const left = await evaluate(engine, [AUTO, DETECT], () =>
      Object.entries(detect())
        .filter(([, status]) => status === 'missing' || status === 'broken')
        .map(([id]) => id)
    );
    const allowed = mayStayMissing(engine.name);
    expect(left.filter((id) => !allowed.includes(id))).toEqual([]);
  });

  it('what is installed is not enumerable, and has the length of the native', async ({ skip }) => {
    skip(engine.name === 'rhino-es6', "with symbols, Rhino crashes on listing its built-ins' keys");
    const describeAll = () =>
      intrinsics().flatMap(({ path, object }) =>
        Object.getOwnPropertyNames(object).map((key) => ({ path: `${path}.${key}`, object, key }))
      );
    const installed = await evaluate(
      engine,
      [SNAPSHOT, 'var before = snapshot();', AUTO, lowerToES5(`var describeAll = ${describeAll}`)],
      () => {
        const changed = changesSince(before);
        return describeAll()
          .filter(
            ({ path }) =>
              changed.includes(path) && !/\.(constructor|prototype|name|length|caller|arguments|parseInt)$/.test(path)
          )
          .map(({ path, object, key }) => [path, Object.getOwnPropertyDescriptor(object, key)])
          .filter(([, { value }]) => typeof value === 'function')
          .map(([path, { value, enumerable }]) => [path, value.length, enumerable && !before[path]?.[1]]);
      }
    );
    const nativeOf = (path) =>
      path
        .replace('%TypedArray%', 'Int8Array')
        .split('.')
        .reduce((owner, key) => owner?.[key], globalThis);
    const comparable = installed.filter(([path]) => typeof nativeOf(path) === 'function');
    expect(comparable.length).toBeGreaterThan(/^(node-22|javascriptcore|bun)/.test(engine.name) ? 0 : 10);
    expect(comparable).toEqual(comparable.map(([path]) => [path, nativeOf(path).length, false]));
  });
});

onEngines(['node-8'], (engine) => {
  it('a working Promise stays', async () => {
    const output = await outputOf(engine, [
      'var Before = Promise;',
      AUTO,
      '(async () => 7)().finally(() => {}).then((value) => print([value, Promise === Before]));',
    ]);
    expect(output).toBe('7,true');
  });
});

onEngines(['node-0.10'], (engine) => {
  it("a framework's Promise stays, and gains finally", async () => {
    const framework = await bundle("global.Before = global.Promise = require('promise/lib/es6-extensions');");
    expect(
      await evaluate(engine, [framework, AUTO], (finish) =>
        Promise.resolve(7)
          .finally(Boolean)
          .then((value) => finish([value, Promise === Before]))
      )
    ).toEqual([7, true]);
  });

  it('memory follows what is live', async () => {
    const megabytes = await evaluate(
      engine,
      [AUTO],
      () => {
        const measure = (work) => {
          gc();
          const before = process.memoryUsage().heapUsed;
          const kept = work();
          gc();
          return kept && (process.memoryUsage().heapUsed - before) / 1e6;
        };
        const weakMap = new WeakMap();
        const keys = [];
        const fill = (keep) => () => {
          for (let count = 0; count < 200; count++) {
            const key = count % 2 ? {} : Object.freeze({});
            weakMap.set(key, [key, new Array(20000).join().split('')]);
            if (keep) keys.push(key);
          }
          return weakMap;
        };
        const churn = (keyOf) => () => {
          const map = new Map();
          const live = [];
          for (let count = 0; count < 4e5; count++) {
            map.delete(live[count % 100]);
            map.set((live[count % 100] = keyOf(count)), count);
          }
          return map;
        };
        return [fill(true), fill(false), churn(Number), churn((n) => `k${n}`), churn(() => ({}))].map(measure);
      },
      { flags: ['--expose-gc'] }
    );
    expect(megabytes[0]).toBeGreaterThan(20);
    expect(Math.max(...megabytes.slice(1))).toBeLessThan(3);
  });
});

onEngines(['node-4'], (engine) => {
  it('a partial native is repaired, not replaced', async () => {
    const result = await evaluate(engine, ['var old = new Map([[1, 2]]);', AUTO], () => [
      old instanceof Map,
      Map.prototype.get.call(old, 1),
      old.getOrInsert(3, 4),
      new Buffer('abc').slice(1).toString(),
    ]);
    expect(result).toEqual([true, 2, 4, 'bc']);
  });
});

onEngines(['node-0.10'], (engine) => {
  it("IE 11's Map and Set are repaired, not replaced", async () => {
    const result = await evaluate(
      engine,
      [read('test/support/ie11-collections.js'), 'var old = new Map(); old.set(1, 2);', AUTO],
      () => {
        const set = new Set([1, 2]);
        const iterator = set.values();
        iterator.next();
        set.delete(2);
        set.add(3).add(-0);
        return [
          old instanceof Map,
          Array.from(old.set(3, 4)),
          new Map([[5, 6]]).get(5),
          Array.from(iterator),
          set.has(0),
          set.union(new Set([9])).size,
        ];
      }
    );
    expect(result).toEqual([
      true,
      [
        [1, 2],
        [3, 4],
      ],
      6,
      [3, 0],
      true,
      4,
    ]);
  });
});

onEngines(['node', 'node-26', 'chromium'], (engine) => {
  const script = engine.name === 'node' ? read('dist/esfill.es2019.min.js') : AUTO;

  it('a healthy engine is left as it was', async () => {
    // No engine has the very newest features yet.
    const newest = (await lackingOn(engine)).filter(
      (id) => FEATURES.find((feature) => feature.id === id).edition > 2025
    );
    const completion =
      engine.name === 'node' ? '' : await bundle(newest.map((id) => `import 'esfill/auto/${id}';`).join(''));
    expect(
      await evaluate(engine, [completion, SNAPSHOT, 'snapshot(); var before = snapshot();', script], () =>
        changesSince(before)
      )
    ).toEqual(['before']);
  });

  it('no V8 protector is lost, and no code is made from strings', async ({ skip }) => {
    skip(engine.kind !== 'node', "it takes V8's flags");
    const flags = ['--trace-protector-invalidation', '--disallow-code-generation-from-strings'];
    const bare = await outputOf(engine, [], { flags });
    expect(await outputOf(engine, [AUTO, PONYFILLS, DETECT, 'detect();'], { flags })).toBe(bare);
    expect(await outputOf(engine, ['[].constructor = Object;'], { flags })).not.toBe(bare);
  });
});
