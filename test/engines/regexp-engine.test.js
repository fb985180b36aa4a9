// What the emulated regular expressions do beyond matching: on long text, beside native code, and in a cut script.
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { bundle } from '../support/bundle';
import { buildFor } from '../support/cut';
import { AUTO, evaluate, onEngines } from '../support/engines';
import { REGEXP_ENTRIES } from '../support/regexps';

const ALL = await bundle(REGEXP_ENTRIES);
const LOOKBEHIND = await bundle("import 'esfill/auto/regexp/lookbehind';");
const PONYFILL = await bundle(
  "import Own from 'esfill/pony/regexp/property-escapes'; Function('return this')().esfill = Own;"
);

onEngines(['node-0.10', 'node-6', 'safari-12'], (engine) => {
  it('matches in a long text without overflowing a stack', async () => {
    const lengths = await evaluate(engine, [ALL], () => {
      const text = `x${new Array(150001).join('ab')}c`;
      return ['(?<=x)(?:a|b)*c', '(?<=x[ab]*)c', '(?<=x).+?c'].map((source) => new RegExp(source).exec(text)[0].length);
    });
    expect(lengths).toEqual([300001, 1, 300001]);
  });

  it('sets RegExp.$1 by a match, and leaves it after a failure', async () => {
    const seen = await evaluate(engine, [ALL], () => {
      const statics = () => [RegExp.$1, RegExp.lastMatch, RegExp.leftContext, RegExp.input];
      /(b)/.exec('ab');
      new RegExp('(?<=xy)z').exec('yz');
      const afterFailure = statics();
      new RegExp('(?<=(x))y').exec('wxy');
      const afterMatch = statics();
      /(c)/.exec('c');
      return [afterFailure, afterMatch, statics()];
    });
    expect(seen).toEqual([
      ['b', 'b', 'a', 'ab'],
      ['x', 'y', 'wx', 'wxy'],
      ['c', 'c', '', 'c'],
    ]);
  });

  it.each([
    ['alone', []],
    ['after esfill/auto', [AUTO]],
  ])('throws where it cannot be right, %s', async (_, before) => {
    const names = await evaluate(engine, [...before, LOOKBEHIND], () =>
      [
        () => RegExp.prototype.exec.call(new RegExp('(?<=a)b'), 'ab'),
        () => new RegExp('(?<=a)b').compile('c'),
        () => new RegExp('(?<=a)b', 'v'),
        () => new RegExp('(?<=a)(?i:b)'),
        () => new RegExp('b', 'd'),
      ].map((use) => {
        try {
          return String(use());
        } catch (error) {
          return error.name;
        }
      })
    );
    expect(names).toEqual(['TypeError', 'TypeError', 'SyntaxError', 'SyntaxError', 'SyntaxError']);
  });

  it('keeps named groups and lookbehind in either order of loading, and twice', async () => {
    const use = () => [
      'ab'.replace(new RegExp('(?<=a)(?<b>b)'), '$<b>$<b>'),
      new RegExp('(?<a>.)', 's').exec('\n').groups.a,
    ];
    for (const scripts of [
      [ALL, AUTO],
      [AUTO, ALL, ALL],
      [LOOKBEHIND, ALL],
    ])
      expect(await evaluate(engine, scripts, use)).toEqual(['abb', '\n']);
  });

  it('has a ponyfill that changes no global, and is right or throws in the methods of strings', async () => {
    const result = await evaluate(
      engine,
      ['var before = [RegExp, RegExp.prototype.exec, "".replace];', PONYFILL],
      () => {
        /(b)/.exec('b');
        const pattern = esfill('(?<=\\p{Lu})\\d', 'du');
        const kept = RegExp.$1;
        let replaced;
        try {
          replaced = 'a1B2'.replace(pattern, '');
        } catch (error) {
          replaced = error.name;
        }
        const isUnchanged = [RegExp, RegExp.prototype.exec, ''.replace].every((each, index) => each === before[index]);
        return [kept, pattern.exec('a1B2').indices[0], replaced, isUnchanged];
      }
    );
    expect(result).toEqual(['b', [3, 4], engine.name === 'node-0.10' ? 'TypeError' : 'a1B', true]);
  });
});

onEngines(['node-6', 'safari-12'], (engine) =>
  it('serves a subclass', async () => {
    const program = `class Words extends RegExp { first(text) { return this.exec(text)[0]; } }
      var words = new Words('(?<=-)\\\\w', 'g'), seen = [words.first('a-b'), words instanceof Words, new Words('c').first('c')];`;
    expect(await evaluate(engine, [ALL, program], '() => seen')).toEqual(['b', true, 'c']);
  })
);

onEngines(['safari-12'], (engine) =>
  it("leaves the engine's methods, which have its fast paths", async () => {
    const list =
      'function list() { var p = RegExp.prototype; return [p.exec, p.test, p[Symbol.replace], "".replace, "".split]; }';
    const scripts = [`${list} var before = list(), Before = RegExp;`, ALL];
    const use = '() => [list().every((each, index) => each === before[index]), RegExp[Symbol.species] === Before]';
    expect(await evaluate(engine, scripts, use)).toEqual([true, true]);
  })
);

describe('a cut script', () => {
  const sizeOf = async (code, query) => gzipSync(await buildFor(code, query), { level: 9 }).length;

  it('has one lookbehind for Safari 15 in 5 kB', async () => {
    expect(await sizeOf("new RegExp('(?<=a)b')", 'safari 15')).toBeLessThanOrEqual(5000);
  });

  it('has the four features for Chrome 56 in 7 kB beyond named groups', async () => {
    const named = await sizeOf("new RegExp('(?<a>b)')", 'chrome 56');
    expect((await sizeOf("new RegExp('(?<=\\\\p{Any})(?<a>b)', 'du')", 'chrome 56')) - named).toBeLessThanOrEqual(7000);
  });

  onEngines(['chromium-56'], (engine) =>
    it('has the tables of the properties that the program names, and no others', async () => {
      const script = await buildFor("const letter = '\\\\p{L}'; new RegExp(letter + more, 'u')", 'chrome 56');
      const outcomes = await evaluate(engine, [script], () =>
        ['\\p{L}', '\\p{N}'].map((source) => {
          try {
            return new RegExp(source, 'u').test('a');
          } catch (error) {
            return error.name;
          }
        })
      );
      expect(outcomes).toEqual([true, 'SyntaxError']);
    })
  );
});
