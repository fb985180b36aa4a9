import { REGEXP_FEATURES } from '../support/regexps.js';

const FIRST_COLLECTIONS = { 'close the iterator when adding fails': 'native-collections' };
const NO_EMPTY_DESCRIPTION = { 'tells an empty description from none': 'empty-description' };
const NO_STRICT_MODE = {
  'fill throws on a frozen array': 'strict-mode',
  'hand over the receiver as it is': 'strict-mode',
};

const NATIVE_SPECIES = { 'is its own species': 'native-species' };

const OLD_SAFARI = {
  ...NATIVE_SPECIES,
  'takes a surrogate pair for one character': 'engine-faults',
  'has a strict syntax under u': 'engine-faults',
  'names groups without shifting their numbers': 'engine-faults',
  'refers back by name': 'engine-faults',
  'reads lastIndex as ES2015 does': 'engine-faults',
  'repeat, within reason': 'engine-faults',
  'gives all four forms': 'unicode-data',
  'view the rest of a buffer when the length is undefined': 'undefined-length',
};

/** The cases that fail on an engine, each with its cause in docs/conformance.md. */
export const LIMITS = {
  'node-0.12': {
    ...FIRST_COLLECTIONS,
    ...NO_EMPTY_DESCRIPTION,
    'refuse a registered symbol': 'weak-symbols',
    'refuses a cycle with a TypeError': 'engine-faults',
  },
  'node-4': FIRST_COLLECTIONS,
  'node-22': { 'close the source on a bad argument': 'native-iterators' },
  'spidermonkey-78': NATIVE_SPECIES,
  phantomjs: {
    'take lengths, iterables, lists and buffers': 'native-views',
    'take a Set': 'native-views',
    'read to the end when that is undefined': 'native-views',
    'view the rest of a buffer when the length is undefined': 'native-views',
  },
  mujs: { 'take one primitive, unpadded': 'engine-faults', 'leaves the rest of Date as it is': 'engine-faults' },
  duktape: NO_EMPTY_DESCRIPTION,
  hermes: {
    ...NO_EMPTY_DESCRIPTION,
    'flat builds its result with the species': 'engine-faults',
    'show the tag of a promise': 'native-promise',
    'runs jobs in the standard order': 'native-promise',
    'derives through the species': 'native-promise',
    'checks its receiver and executor': 'native-promise',
    'refuses what cannot be cloned': 'native-promise',
    'reject what is not iterable': 'native-promise',
  },
  'bun-0.5': {
    'takes a surrogate pair for one character': 'engine-faults',
    'takes its turn among promises': 'engine-faults',
    'runs jobs in the standard order': 'native-promise',
  },
  'qt-5.15': {
    ...NATIVE_SPECIES,
    'reads iterables, strings, array-likes and arguments': 'engine-faults',
    'go on from where they were after clear': 'native-collections',
    'iterate live under delete and clear': 'native-collections',
    "esfill's own take symbols": 'weak-symbols',
    'are exact where they can be': 'engine-faults',
    'skip white space, and no more': 'engine-faults',
    'describes hidden and symbol keys too': 'engine-faults',
    'settles once, and adopts thenables': 'native-promise',
    'derives through the species': 'native-promise',
    'reads lastIndex as ES2015 does': 'engine-faults',
    'has a strict syntax under u': 'engine-faults',
    'repeat, within reason': 'engine-faults',
  },
  'qt-5.9': {
    ...NATIVE_SPECIES,
    'define and find accessors': 'engine-faults',
    'hand over the receiver as it is': 'engine-faults',
  },
  'nashorn-8': {
    'keep the sign of zero, and meet infinity': 'engine-faults',
    'changes a prototype, unless that is forbidden': 'engine-faults',
    'skip what a getter deletes': 'key-order',
    'slice copies': 'engine-faults',
    'views share bytes, in either order': 'engine-faults',
    'convert elements': 'engine-faults',
  },
  'safari-11': {
    ...OLD_SAFARI,
    'keep their places while others are made, even when frozen': 'engine-faults',
    'next refuses an object that only inherits from an iterator': 'engine-faults',
  },
  'safari-12': OLD_SAFARI,
  'safari-13': { ...OLD_SAFARI, 'reads addresses and names': 'unicode-data' },
  'chromium-56': { 'move the bytes and detach': 'detaching', 'runs jobs in the standard order': 'native-promise' },
  'webkit-602': {
    ...NO_EMPTY_DESCRIPTION,
    'move the bytes and detach': 'detaching',
    'slice copies': 'engine-faults',
    'refuses a cycle with a TypeError': 'engine-faults',
    'derives through the species': 'native-promise',
    'concat spreads what asks for it': 'engine-faults',
    'repeat, within reason': 'engine-faults',
    'derive through the species': 'engine-faults',
    'next refuses an object that only inherits from an iterator': 'engine-faults',
  },
  rhino: { ...NO_STRICT_MODE, 'fill refuses a symbol for an index': 'emulated-symbols' },
  'rhino-es6': { ...NO_STRICT_MODE, ...NO_EMPTY_DESCRIPTION, 'values is the default iterator': 'engine-faults' },
};

/**
 * Of those, the cases that are not run. Qt never settles a promise that is resolved with itself, and our build of Safari
 * 13 crashes where it has no Unicode data.
 */
export const NEVER_ENDING = {
  'qt-5.15': ['settles once, and adopts thenables'],
  'safari-13': ['gives all four forms', 'reads addresses and names'],
};

const OF_THE_HOST = ['async-iterator/async-dispose', 'web/self', 'web/set-immediate'];
const CAN_DETACH = /^(node-(1[2-9]|2)|chromium)/;

/** The features that `esfill/auto` may leave missing on an engine, as docs/conformance.md tells. */
export function mayStayMissing(engine) {
  return [
    ...OF_THE_HOST,
    'string/normalize',
    ...REGEXP_FEATURES,
    engine === 'mujs' ? 'object/set-prototype-of' : 'weak-map/symbol-keys',
    ...(CAN_DETACH.test(engine) ? [] : ['array-buffer/transfer', 'array-buffer/transfer-to-fixed-length']),
    // These do their work. Their probes ask for what takes strict mode.
    ...(engine.startsWith('rhino') ? ['object/lookup-getter', 'object/lookup-setter', 'string/iterator'] : []),
    // So do these. Qt shows every function as native, so their probes cannot tell that they are esfill's.
    ...(engine.startsWith('qt') ? ['regexp/constructor', 'regexp/exec', 'regexp/match-all'] : []),
    ...(engine === 'qt-5.9' ? ['number/constructor', 'object/define-getter', 'object/define-setter'] : []),
    // Wrapping these would harm ordinary code, because each instance has a `constructor` of its own.
    ...(engine === 'phantomjs'
      ? ['array-buffer/constructor', 'array-buffer/slice', 'data-view/constructor', 'typed-array/constructor']
      : []),
    // The shared entries leave this to `url/standard`, whose probe Bun passes.
    ...(engine === 'bun-0.5' ? ['url/setters'] : []),
    // Nashorn lists an accessor after the other keys, and overflows its stack on the probe's clamped array.
    ...(engine === 'nashorn-8' ? ['object/assign', 'typed-array/set'] : []),
  ];
}
