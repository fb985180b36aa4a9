import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SHORT_NAMES } from '../../scripts/build/short-names';
import { bytes, callback, iterable, list, object, observe, plain, scalar, string } from './observe';

const none = fc.constant({ kind: 'primitive', value: undefined });

/** The receiver and the arguments of each group of features. */
const SIGNATURES = [
  [
    'array',
    'copy-within fill includes flat slice splice at to-reversed to-spliced with keys values entries reverse shift unshift',
    list,
    scalar,
    scalar,
    scalar,
  ],
  ['array', 'find find-index find-last find-last-index flat-map map filter reduce reduce-right', list, callback],
  ['array', 'from', none, iterable, fc.oneof(none, callback)],
  ['array', 'of', none, plain, plain],
  [
    'object',
    'entries values keys get-own-property-descriptors get-own-property-names is is-frozen has-own',
    none,
    object,
    scalar,
  ],
  ['object', 'assign', none, plain, object, object],
  ['object', 'from-entries', none, iterable],
  ['object', 'lookup-getter define-getter', plain, scalar, callback],
  [
    'string',
    'code-point-at repeat substr at trim trim-start trim-end is-well-formed to-well-formed iterator',
    string,
    scalar,
    scalar,
  ],
  ['string', 'includes starts-with ends-with split link', string, string, scalar],
  ['string', 'pad-start pad-end', string, scalar, string],
  ['string', 'replace replace-all', string, string, fc.oneof(string, callback)],
  ['string', 'from-code-point', none, scalar, scalar],
  [
    'json',
    'stringify',
    none,
    fc.oneof(object, string),
    none,
    plain.filter(({ value }) => String(value).isWellFormed()),
  ],
  ['number', 'is-finite is-integer is-nan is-safe-integer', none, scalar],
  ['math', 'clz32 imul sign trunc fround hypot', none, scalar, scalar],
  [
    'reflect',
    'has delete-property get-own-property-descriptor',
    none,
    fc.oneof(
      plain,
      list.filter(({ kind }) => kind === 'array')
    ),
    scalar,
  ],
  [
    'typed-array',
    'copy-within includes index-of last-index-of slice subarray at join reverse to-reversed keys values entries',
    bytes,
    scalar,
    scalar,
    scalar,
  ],
  [
    'typed-array',
    'every some for-each filter map find find-index find-last find-last-index reduce reduce-right',
    bytes,
    callback,
    plain,
  ],
  // V8 skips the last argument when the one before is undefined.
  ['typed-array', 'fill', bytes, scalar, scalar.filter(({ value }) => value !== undefined), scalar],
  ['typed-array', 'set', bytes, bytes, scalar],
  ['typed-array', 'sort to-sorted', bytes],
];

const CASES = SIGNATURES.flatMap(([builtIn, names, ...signature]) =>
  names.split(' ').map((name) => [`${builtIn}/${name}`, signature])
);

it.each(CASES)('%s does what the native does, step by step', async (id, signature) => {
  const { feature } = await import(`../../dist/esm/builtins/${id.split('/')[0]}/${id.split('/')[1]}.mjs`);
  const native = feature[SHORT_NAMES.findOwner]()[feature.key];
  const calls = fc
    .tuple(fc.tuple(...signature), fc.nat(signature.length + 2))
    .map(([args, dropped]) => args.slice(0, Math.max(1, dropped)));
  fc.assert(fc.property(calls, (args) => void expect(observe(feature.value, args)).toEqual(observe(native, args))));
});

it('array/sort and array/to-sorted order as the natives do', async () => {
  const { feature: sort } = await import('../../dist/esm/builtins/array/sort.mjs');
  const { feature: toSorted } = await import('../../dist/esm/builtins/array/to-sorted.mjs');
  const items = fc.sparseArray(fc.oneof(fc.integer({ min: 0, max: 99 }), fc.constant(undefined)), {
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(
      items,
      fc.constantFrom(undefined, (a, b) => (a % 5) - (b % 5)),
      (input, compare) => {
        expect(sort.value.call(input.slice(), compare)).toStrictEqual(input.slice().sort(compare));
        expect(toSorted.value.call(input, compare)).toStrictEqual(input.toSorted(compare));
      }
    )
  );
});
