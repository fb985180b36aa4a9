// What programs and libraries can observe of esfill, beyond the results of its features.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { outputOf } from '../runners/run';
import { bundle, bundleProgram } from '../support/bundle';
import { installed, read } from '../../scripts/shared/files';
import { AUTO, ES5_ENGINES, evaluate, OLD_ENGINES, onEngines } from '../support/engines';

const packaged = (path) => read(installed(path));

onEngines(OLD_ENGINES, (engine) => {
  it('no `fetch` or Request appears', async () => {
    const types = () => [typeof fetch, typeof Request];
    expect(await evaluate(engine, [AUTO], types)).toEqual(await evaluate(engine, [], types));
  });

  it('raw JSON changes nothing for a list of names', async () => {
    const result = await evaluate(engine, [AUTO], () => {
      const raw = JSON.rawJSON('1.0');
      const calls = [];
      const value = {
        get id() {
          calls.push('get');
          return { toJSON: (key) => calls.push(key) };
        },
        7: [raw, undefined, new Number(2), {}],
      };
      return [JSON.stringify(value, ['id', 7, 'id']), calls.slice(), JSON.stringify({ 7: [raw] }, [7], 1)];
    });
    expect(result).toEqual(['{"id":2,"7":[1.0,null,2,{}]}', ['get', 'id'], '{\n "7": [\n  1.0\n ]\n}']);
  });
});

onEngines(ES5_ENGINES, (engine) => {
  it('a well-known symbol is `in` just the objects that have it', async () => {
    const result = await evaluate(engine, [AUTO], () =>
      ['toStringTag', 'toPrimitive', 'species', 'hasInstance', 'match', 'dispose', 'matchAll'].filter((name) => {
        const object = { a: 1 };
        object[Symbol[name]] = 'own';
        const isHidden = JSON.stringify(object) === '{"a":1}' && Object.keys(object).length === 1;
        return Symbol[name] in {} || !(Symbol[name] in object) || !isHidden;
      })
    );
    expect(result).toEqual([]);
  });
});

onEngines(['node-0.10', 'node-4', 'phantomjs'], (engine) => {
  it('lodash 3 still knows a native', async () => {
    const lodash = await bundle("(0, eval)('this')._ = require('lodash-3');");
    expect(
      await evaluate(engine, [AUTO, lodash], 'function () { return [_.isNative(isNaN), _.isNative(_)]; }')
    ).toEqual([true, false]);
  });

  it('a sticky pattern that fails leaves the last match alone', async () => {
    const result = await evaluate(engine, [AUTO], () => {
      const pattern = new RegExp('(a)\\b', 'ym');
      const outcomes = [pattern.test('a b'), pattern.test('a b'), RegExp.$1, pattern.test('b'), RegExp.$1];
      pattern.lastIndex = 1;
      return outcomes.concat(pattern.test('ba'), RegExp.leftContext);
    });
    expect(result).toEqual([true, false, 'a', false, 'a', true, 'b']);
  });
});

onEngines(['node-14', 'chromium-67'], (engine) => {
  it('errors that were there before still descend from Error', async () => {
    const result = await evaluate(engine, ['var Before = class extends Error {};', AUTO], () => [
      Object.prototype.isPrototypeOf.call(Error, Before),
      Object.getPrototypeOf(WebAssembly.CompileError) === Error,
    ]);
    expect(result).toEqual([true, true]);
  });
});

onEngines(['chromium-67'], (engine) => {
  it('a wrapped Request and `fetch` refuse what the natives do', async () => {
    const result = await evaluate(engine, ['delete window.URLSearchParams;', AUTO], (finish) => {
      const errors = [() => new Request(), () => Request('/a')].map((make) => {
        try {
          return make() && 'none';
        } catch (error) {
          return error.name;
        }
      });
      const Own = Function('return class extends Request {}')();
      fetch().catch(({ name }) => finish([...errors, name, new Own('/a') instanceof Own]));
    });
    expect(result).toEqual(['TypeError', 'TypeError', 'TypeError', true]);
  });

  it("zone.js's Promise.any rejects", async () => {
    const zone = `window.globalThis = window; ${packaged('zone.js/bundles/zone.umd.js')}`;
    const result = await evaluate(engine, [zone, AUTO], (finish) => {
      Promise.any([Promise.reject(1)]).catch((error) => finish([error instanceof AggregateError, error.errors]));
    });
    expect(result).toEqual([true, [1]]);
  });
});

onEngines(['node-14'], (engine) => {
  it('`setImmediate` lets the process end', async () => {
    const jest = "MessageChannel = require('worker_threads').MessageChannel; delete global.setImmediate;";
    const program = "setImmediate(function () { print('first'); setTimeout(setImmediate, 5, print, 'second'); });";
    expect(await outputOf(engine, [jest, AUTO, program], { timeout: 10_000 })).toBe('first\nsecond');
  });
});

onEngines(['phantomjs', 'webkit-602'], (engine) => {
  it('a page fetches with whatwg-fetch, and tells plain objects with is-plain-obj', async () => {
    const server = createServer((_, response) =>
      response.setHeader('access-control-allow-origin', '*').end('{"title":"Alien"}')
    ).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    const library = await bundleProgram("import isPlainObject from 'is-plain-obj'; window.asked = isPlainObject;");
    const address = `var echo = 'http://127.0.0.1:${server.address().port}/film.json';`;

    const result = await evaluate(
      engine,
      [AUTO, packaged('whatwg-fetch/dist/fetch.umd.js'), library, address],
      (finish) => {
        const tagged = {};
        tagged[Symbol.toStringTag] = 'Film';
        fetch(echo)
          .then((response) => response.json())
          .then(
            (film) => finish([film.title, asked(film), asked(tagged)]),
            (error) => finish(String(error))
          );
      }
    );
    expect(result).toEqual(['Alien', true, false]);
  });
});
