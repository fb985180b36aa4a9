// What esfill cannot give, and since when engines have it.
import { createRequire } from 'node:module';
import { type Support, SUPPORT } from '../core-js';

export interface Gap {
  name: string;
  kind: 'syntax' | 'impossible' | 'absent';
  support: Support;
}

const BABEL: Record<string, Support> = createRequire(import.meta.url)('@babel/compat-data/plugins');

function versions(
  chrome: string,
  edge: string,
  firefox: string,
  safari: string,
  node: string,
  opera: string,
  samsung: string
): Support {
  return {
    chrome,
    'chrome-android': chrome,
    android: chrome,
    edge,
    firefox,
    'firefox-android': firefox,
    safari,
    ios: safari,
    node,
    opera,
    'opera-android': opera,
    samsung,
  };
}

const BIGINT = versions('67', '79', '68', '15', '10.4', '54', '9');
const WEAK_REF = versions('84', '84', '79', '14.5', '14.6', '70', '14');
const SHARED_MEMORY = versions('89', '89', '79', '15.2', '8.10', '75', '15');

const IMPOSSIBLE: Record<string, Support> = {
  Proxy: versions('49', '12', '18', '10', '6', '36', '5'),
  BigInt: BIGINT,
  BigInt64Array: BIGINT,
  BigUint64Array: BIGINT,
  WeakRef: WEAK_REF,
  FinalizationRegistry: WEAK_REF,
  SharedArrayBuffer: SHARED_MEMORY,
  Atomics: SHARED_MEMORY,
};

/** With the module of core-js that has each. */
const ABSENT: Record<string, string> = {
  AsyncDisposableStack: 'es.async-disposable-stack.constructor',
  DisposableStack: 'es.disposable-stack.constructor',
  SuppressedError: 'es.suppressed-error.constructor',
  Iterator: 'es.iterator.constructor',
  'Error.isError': 'es.error.is-error',
  'JSON.rawJSON': 'es.json.raw-json',
  'Math.f16round': 'es.math.f16round',
  Float16Array: 'es.math.f16round',
  'Math.sumPrecise': 'es.math.sum-precise',
  'Symbol.asyncDispose': 'es.symbol.async-dispose',
  'Symbol.dispose': 'es.symbol.dispose',
  'Uint8Array.fromBase64': 'es.uint8-array.from-base64',
  'Uint8Array.fromHex': 'es.uint8-array.from-hex',
  queueMicrotask: 'web.queue-microtask',
  structuredClone: 'web.structured-clone',
  URL: 'web.url',
  URLSearchParams: 'web.url-search-params',
};

/** core-js asks more of these than that they exist. */
const EXISTS_SINCE: Record<string, Support> = {
  structuredClone: versions('98', '98', '94', '15.4', '17', '84', '18'),
  queueMicrotask: versions('71', '79', '69', '12.2', '11', '58', '10'),
  URL: versions('32', '12', '19', '7', '10', '19', '2'),
  URLSearchParams: versions('49', '17', '44', '10.3', '10', '36', '5'),
};

/** The gap behind a global or a static, if there is one. */
export function builtInGap(name: string): Gap | undefined {
  if (Object.hasOwn(IMPOSSIBLE, name)) return { name, kind: 'impossible', support: IMPOSSIBLE[name] };
  return Object.hasOwn(ABSENT, name)
    ? { name, kind: 'absent', support: EXISTS_SINCE[name] ?? SUPPORT[ABSENT[name]] ?? {} }
    : undefined;
}

/** Where Babel has no data, or dates a syntax from the last fix to a corner of it. */
const PARSES_SINCE: Record<string, Support> = {
  'bigint-literal': BIGINT,
  'lookbehind-regex': versions('62', '79', '78', '16.4', '8.10', '49', '8'),
  'indices-regex': versions('90', '90', '88', '15', '16', '76', '15'),
  'optional-chaining': versions('80', '80', '74', '13.4', '14', '67', '13'),
  'block-scoping': versions('49', '14', '44', '10', '6', '36', '5'),
  'template-literals': versions('41', '13', '34', '9', '4', '28', '4'),
};

/** The gap behind a syntax, named as Babel's plugin for it is. */
export function syntaxGap(name: string): Gap {
  const babel = BABEL[`transform-${name}`] ?? {};
  const support = PARSES_SINCE[name] ?? {
    'chrome-android': babel.chrome,
    'firefox-android': babel.firefox,
    android: babel.chrome,
    'opera-android': babel.opera_mobile,
    ...babel,
  };
  return { name: name.replaceAll('-', ' '), kind: 'syntax', support };
}
