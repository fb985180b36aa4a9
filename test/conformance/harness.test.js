// The harness has to be able to fail.
import { expect, it, vi } from 'vitest';
import { feature, only, runCases, same } from './harness';

it.each([
  [new Set([1]), new Set([2])],
  [new Map([[1, 1]]), new Set([1])],
  [new Map([[1, [2]]]), new Map([[1, [3]]])],
  [new Date(1), new Date(2)],
  [/a/, /a/g],
  [new TypeError('a'), new RangeError('a')],
  [Object(1), Object(2)],
  [new Uint8Array([1]).buffer, new Uint8Array([2]).buffer],
  [[Promise.resolve()], [Promise.resolve()]],
  [{ a: Symbol('a') }, { a: Symbol('a') }],
  [...[1, 2].map(() => () => {})],
])('tells %o from %o', (actual, expected) => {
  expect(() => same(expected, expected)).not.toThrow();
  expect(() => same(actual, expected)).toThrow();
});

it('reports a case that is skipped, that asserts nothing, or that fails with undefined', async () => {
  const lines = [];
  vi.stubGlobal('neverEnding', []).stubGlobal('print', (line) => lines.push(line));
  feature('a/b', {
    skipped: () => only(false),
    empty() {},
    rejects: () => (same(1, 1), Promise.reject()),
  });
  await new Promise((resolve) => vi.stubGlobal('done', resolve) && runCases());
  expect(lines.slice(0, 3).map((line) => JSON.parse(line.slice('case '.length)))).toMatchObject([
    { failure: '', isSkipped: true },
    { failure: 'asserts nothing', isSkipped: false },
    { failure: 'rejected with undefined' },
  ]);
});
