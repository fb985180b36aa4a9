// A warning is true, or it is not given.
import { describe, expect, it } from 'vitest';
import { namesPresentOn } from '../runners/names-present';
import { SYNTAX_SAMPLES } from '../support/syntax-samples';
import { onEngines, QUERIES } from '../support/engines';
import { temporaryProject } from '../support/project';
import { support } from '../../tools/src/catalog/catalog';
import { Acceptance } from '../../tools/src/gaps/acceptance';
import { builtInGap, hasGap } from '../../tools/src/gaps/gaps';
import { scanPaths } from '../../tools/src/commands/scan';
import { scanSource } from '../../tools/src/scan/source';
import { resolveTargets } from '../../tools/src/targets/query';

const project = temporaryProject();
let count = 0;

function reportOn(query, ...texts) {
  const files = Object.fromEntries(texts.map((text) => [`${count++}.js`, text]));
  project.write(files);
  const paths = Object.keys(files).map((name) => project.path(name));
  return scanPaths(paths, resolveTargets(query)).unsupported;
}

const builtInsIn = (...args) => reportOn(...args).flatMap(({ name, kind }) => (kind === 'syntax' ? [] : name));

it.each([
  ['new Proxy(a, b)', 'Proxy'],
  ['x = 1n', 'bigint-literal'],
  ['x = /(?<=a)b/', 'lookbehind-regex'],
  ["new RegExp('a', 'v')", 'unicode-sets-regex'],
  ['a?.b', 'optional-chaining'],
  ['window.fetch(a)', 'fetch'],
  ['(function (root) { root.fetch(a); })(window)', 'fetch'],
  ['navigator.clipboard.writeText(a)', 'navigator.clipboard'],
  ['document.startViewTransition(f)', 'document.startViewTransition'],
])('%s is beyond esfill', (code, name) => expect(reportOn('ie 11', code).map((gap) => gap.name)).toEqual([name]));

it.each([
  ['chrome 67', 'AbortSignal.timeout(5)', 'AbortSignal.timeout', undefined],
  ['chrome 67', 'crypto.randomUUID()', 'crypto.randomUUID', undefined],
  ['chrome 67', "if (typeof crypto !== 'undefined') self.crypto.randomUUID()", 'crypto.randomUUID', undefined],
  ['chrome 67', 'new Intl.Segmenter()', 'Intl.Segmenter', '@formatjs/intl-segmenter'],
  ['chrome 63', 'new ResizeObserver(f)', 'ResizeObserver', '@juggle/resize-observer'],
  ['hermes 0.12', 'new TextDecoder()', 'TextDecoder', 'fast-text-encoding'],
  ['ie 11', 'new TextEncoder()', 'TextEncoder', 'fast-text-encoding'],
  ['node 10', 'new TextEncoder()', 'TextEncoder', 'fast-text-encoding'],
  ['node 14.20', 'new AbortController()', 'AbortController', 'abortcontroller-polyfill'],
  ['chrome 67', "a.addEventListener('b', f, { signal })", 'addEventListener(signal)', undefined],
  ['chrome 56', 'a.focus({ preventScroll: true })', 'focus(preventScroll)', undefined],
  ['chrome 67', 'entry.contentBoxSize[0]', 'ResizeObserverEntry.prototype.contentBoxSize', undefined],
  ['safari 10', 'Array.from(new FormData(form))', 'FormData.prototype.entries', undefined],
  ['ie 11', 'api.fetch = f; fetch(a)', 'fetch', 'whatwg-fetch'],
])('for %s, %s fails, and a package is named if one helps', (query, code, name, supplier) => {
  expect(reportOn(query, code)).toMatchObject([{ name, package: supplier }]);
});

it.each([
  ['chrome 27', "Symbol.for('a'); Symbol.keyFor(a); Reflect.ownKeys({}); use(Reflect)"],
  ['chrome 27', 'function f(item, key) { return [item.Client, item.Metadata, window[key]]; }'],
  ['chrome 27', 'var e = window; e = item; e.Client.send()'],
  ['chrome 27', 'use(navigator.deviceMemory, window.WeakRef); document.startViewTransition?.(f)'],
  ['chrome 27', 'typeof Proxy; x = /[(?<=]/'],
  ['chrome 27', "if ('fetch' in window) new Headers()"],
  ['chrome 27', "new RegExp('(?<=\\\\p{L})', 'du')"],
  ['chrome 56', "function add(a, b) { if (typeof b == 'bigint') return BigInt(a) + b; }"],
  ['chrome 67', 'document.createTouch(a)'],
  ['hermes 0.12', 'new Proxy(a, b); fetch(a)'],
  ['duktape', 'new TextDecoder()'],
  ['node 14', 'document.startViewTransition(f)'],
])('for %s, %s passes', (query, code) => expect(builtInsIn(query, code)).toEqual([]));

it.each([
  "x = typeof Proxy !== 'undefined' ? new Proxy(a, b) : a",
  "if ('fetch' in window) fetch(a)",
  'x = window.fetch || fallback',
  'try { new Proxy(a, b); } catch {}',
  "function f() { if (typeof WeakRef > 'u') return; new WeakRef(a); }",
  "const hasProxy = typeof Proxy === 'function'; if (hasProxy) new Proxy(a, b)",
  "const types = typeof window !== 'undefined' && window.trustedTypes; if (types) types.createPolicy(a)",
  'var w; ((w = window) == null ? void 0 : w.trustedTypes) && window.trustedTypes.createPolicy(a)',
  "var support = { proxy: 'Proxy' in self }; if (support.proxy) new Proxy(a, b)",
  'if (isFunction(window.fetch)) fetch(a)',
  "function go() { navigation.reload(); } function later() { wait(go, later); } if (typeof navigation === 'object') later();",
  "if (typeof Proxy === 'undefined') throw 1; new Proxy(a, b)",
  'const { fetch } = window; if (fetch) fetch(a)',
])('%s is guarded', (code) => expect(builtInsIn('ie 11', code)).toEqual([]));

it.each([
  'typeof Proxy; new Proxy(a, b)',
  "function make() { new Proxy(a, b); } if (typeof Proxy === 'function') make(); make();",
  "if (typeof MutationObserver === 'function') new Proxy(a, b)",
  'try { later = function () { new Proxy(a, b); }; } catch {}',
  'var P = window.Proxy; new P(a, b)',
])('%s is not', (code) => expect(builtInsIn('ie 11', code)).toEqual(['Proxy']));

it.each([
  ['window.ResizeObserver = Polyfill', 'new ResizeObserver(f)'],
  ['(function (root) { if (!root.fetch) root.fetch = f; })(this)', 'fetch(a)'],
  ["Object.defineProperty(Intl, 'Segmenter', { value: f })", 'new Intl.Segmenter()'],
  ['Object.assign(self, { TextDecoder: f })', 'new TextDecoder()'],
  ['function AbortController() {}', 'new AbortController()'],
  ['AbortSignal.timeout ??= f; window.AbortSignal = A', 'AbortSignal.timeout(5)'],
])('%s fills the gap of %s in another file', (polyfill, use) => {
  expect(builtInsIn('ie 11', use)).not.toEqual([]);
  expect(builtInsIn('ie 11', polyfill, use)).toEqual([]);
});

it('a name stays acceptable when esfill comes to give it', () => {
  expect(() => new Acceptance(['Symbol.for', 'Reflect'])).not.toThrow();
});

it.each(Object.keys(support().gaps.syntax))('the sample of %s has that syntax', (name) => {
  const found = scanSource(SYNTAX_SAMPLES[name], 'a.js').gaps.map((gap) => gap.name);
  expect(found).toContain(name);
});

describe('no gap is claimed that the real engine does not have', () => {
  const { language, web } = support().gaps;
  onEngines(['chromium-56', 'chromium-67', 'phantomjs', 'hermes', 'duktape', 'node-14'], (engine) =>
    it('among the globals and their members', async () => {
      const [target] = resolveTargets(QUERIES[engine.name]);
      const claimed = Object.keys({ ...language, ...web }).filter((name) => hasGap(target, builtInGap(name)));
      expect(claimed.length).toBeGreaterThan(20);
      expect((await namesPresentOn(engine, claimed)).filter((name) => !SYNTAX_SAMPLES[name])).toEqual([]);
    })
  );
});
