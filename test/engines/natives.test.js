// Faults of single engines that the shared cases cannot show, since they need that engine's host or its own natives.
import { expect, it } from 'vitest';
import { bundle } from '../support/bundle';
import { cutBuild } from '../support/cut';
import { AUTO, evaluate, OLD_ENGINES, onEngines } from '../support/engines';
import { FAKE } from '../support/faults';

onEngines(['safari-11', 'safari-12', 'safari-13', 'webkit-602'], (engine) => {
  it.each(['ios >= 10', 'ios >= 12'])('typed arrays keep their statics and their parent with %s', async (query) => {
    const result = await evaluate(engine, [await cutBuild(query)], () => [
      Uint8Array.from([1, 2]).join(),
      Float32Array.of(3).join(),
      new Float32Array(1) instanceof Object.getPrototypeOf(Uint8Array),
    ]);
    expect(result).toEqual(['1,2', '3', true]);
  });
});

onEngines(OLD_ENGINES, (engine) => {
  it('a wrapped constructor keeps its name', async ({ skip }) => {
    skip(engine.name === 'mujs', 'the functions of MuJS have no names');
    const named = () => {
      const root = Function('return this')();
      const names = 'Error TypeError Number RegExp Symbol Map Set WeakMap ArrayBuffer DataView Uint8Array URL';
      return names.split(' ').filter((name) => root[name] && root[name].name === name);
    };
    const [bare, loaded] = await Promise.all([[], [AUTO]].map((scripts) => evaluate(engine, scripts, named)));
    expect(bare).toContain('Error');
    // docs/limits.md says why.
    expect(bare.filter((name) => !loaded.includes(name))).toEqual(engine.name === 'node-0.12' ? ['Set'] : []);
  });
});

onEngines(['nashorn-8'], (engine) => {
  it("the methods of arrays read Java's arrays", async () => {
    const program = `() => {
      const list = Java.to(['a', 'b'], 'java.lang.String[]');
      return [[].map.call(list, String), [].filter.call(list, Boolean), [].slice.call(list, 0)];
    }`;
    expect(await evaluate(engine, [AUTO], program)).toEqual(Array(3).fill(['a', 'b']));
  });
});

onEngines(['node-4', 'node-0.10'], (engine) => {
  it('a clone of a pattern keeps its emulated groups', async () => {
    const groups = () => structuredClone(new RegExp('(?<year>\\d+)')).exec('2019').groups.year;
    expect(await evaluate(engine, [AUTO], groups)).toBe('2019');
  });
});

onEngines(['node-0.10'], (engine) => {
  it("a wrapper of `replace` goes again where `exec` has otto's faults", async () => {
    // otto cuts the text at `lastIndex`, so `^` matches there.
    const model = `(function (native) { RegExp.prototype.exec = function (text) {
      var start = this.global ? this.lastIndex : 0;
      this.lastIndex = 0;
      var match = native.call(this, text.slice(start));
      if (match) { match.index += start; if (this.global) this.lastIndex += start; }
      return match;
    }; })(RegExp.prototype.exec);`;
    const entry = await bundle("import 'esfill/auto/regexp';");
    for (const script of [AUTO, entry])
      expect(await evaluate(engine, [model, script], () => ['aa'.replace(/^a/g, 'b'), 'aa'.match(/^a/g)])).toEqual([
        'ba',
        ['a'],
      ]);
  });

  it('no method is added to typed arrays that esfill cannot recognize', async () => {
    const model = `(function (native) { Object.prototype.toString = function () {
      'use strict';
      return this && this.BYTES_PER_ELEMENT ? '[object Object]' : native.call(this);
    }; })(Object.prototype.toString);`;
    const result = await evaluate(engine, [model, AUTO], () => {
      const bytes = new Uint8Array(1);
      return [bytes.fill ? bytes.fill(7)[0] : 7, bytes.toHex ? bytes.toHex().length : 2, typeof Map];
    });
    expect(result).toEqual([7, 2, 'function']);
  });
});

onEngines(['node'], (engine) => {
  it('an added method that throws on the input of its probe is removed', async () => {
    const script =
      await bundle(`require('./dist/cjs/builtins/array/flat.js').feature.value = function () { throw new TypeError(); };
      require('./auto/array/flat.js');`);
    expect(await evaluate(engine, [FAKE, 'delete Array.prototype.flat;', script], () => 'flat' in [])).toBe(false);
  });
});
