// Each rewrite of the build, by what it does for the code that it is given.
import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { applyRewrites } from '../../scripts/build/rewrites/apply';
import { guardArguments } from '../../scripts/build/rewrites/guard-arguments';
import { joinNullTests } from '../../scripts/build/rewrites/join-null-tests';
import { keepStrict } from '../../scripts/build/rewrites/keep-strict';
import { markPure } from '../../scripts/build/rewrites/mark-pure';
import { restoreNames } from '../../scripts/build/rewrites/restore-names';
import { tenureStringMethods } from '../../scripts/build/rewrites/tenure-string-methods';
import { runInNewContext } from 'node:vm';

/** What `measure` gives without the rewrite, and with it. */
const beforeAndAfter = (rewrite, code, measure = runInNewContext) =>
  [[], [rewrite]].map((list) => measure(applyRewrites(code, list)));

it('markPure lets a bundler drop unused constants', () => {
  const isDropped = (code) => !transformSync(code, { treeShaking: true, minifySyntax: true }).code.includes('Unused');
  expect(
    beforeAndAfter(markPure, 'var a = makeUnused(); var b = typeof x === "object" && x.Unused;', isDropped)
  ).toEqual([false, true]);
});

it('keepStrict keeps a receiver as it is in a sloppy script', () => {
  expect(beforeAndAfter(keepStrict, 'function f() { return typeof this; } f.call(1);')).toEqual(['object', 'number']);
});

it("guardArguments finds none of Object.prototype's elements", () => {
  expect(beforeAndAfter(guardArguments, 'Object.prototype[1] = 7; (function () { return arguments[1]; })();')).toEqual([
    7,
    undefined,
  ]);
});

it('restoreNames undoes renaming', () => {
  const code = 'function Promise2() {} String([Promise2.name, { has: function () {} }.has]);';
  expect(beforeAndAfter(restoreNames, code)).toEqual(['Promise2,function () {}', 'Promise,function has() {}']);
});

it('tenureStringMethods assigns the algorithms of strings, and no other function, to a property', () => {
  const code = 'function trim() {} function other() {} define(function () { return String.prototype; }, "trim", trim);';
  expect(applyRewrites(code, [tenureStringMethods])).toMatch(
    /^var trim = \{\}\.t = function trim\(\) \{\}; function other/
  );
});

it('joinNullTests joins two tests of one value, and no others', () => {
  const code = '(a = f()) === null || a === void 0; b !== null && b !== void 0; c === null || d === void 0;';
  expect(applyRewrites(code, [joinNullTests])).toBe('(a = f()) == null; b != null; c === null || d === void 0;');
});
