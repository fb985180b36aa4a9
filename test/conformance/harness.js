// What the cases in ../builtins/ run on. It uses nothing beyond ES5, and so runs on any engine.

const root = Function('return this')();
const cases = [];
let assertions = 0;
const SKIPPED = {};

/** What an engine may lack for good: see docs/conformance.md. */
export const can = {
  changePrototypes: typeof Object.setPrototypeOf === 'function',
  keepAnyLastIndex: keyed('lastIndex', -1, /a/).lastIndex === -1,
  lookBeforeLastIndex: !keyed('lastIndex', 1, /\bb/g).exec('ab'),
  leaveGroupsUndefined: /(a)?/.exec('')[1] === undefined,
  matchCodePoints: /a/.unicode === false,
  watchElements: watchesElements(),
  ownProtoKey: Object.defineProperty({}, '__proto__', { value: 1 }).__proto__ === 1,
};

function watchesElements() {
  try {
    return Object.defineProperty([], 0, { get: Boolean }).length === 1;
  } catch {
    return false;
  }
}

export function only(ability) {
  if (!ability) throw SKIPPED;
}

/** Declares the cases of one or more features. */
export function feature(ids, byName) {
  Object.keys(byName).forEach((name) => cases.push({ ids: ids.split(' '), name, run: byName[name] }));
}

const isOf = (value, name) => typeof root[name] === 'function' && value instanceof root[name];

/** The kind and the content of a built-in that keeps its content out of its properties. */
function contentOf(value) {
  const entries = [];
  if (isOf(value, 'Map') || isOf(value, 'Set')) {
    value.forEach((item, key) => entries.push([key, item]));
    return [isOf(value, 'Map') ? 'Map' : 'Set', entries];
  }
  if (isOf(value, 'ArrayBuffer')) return ['ArrayBuffer', new Uint8Array(value)];
  if (isOf(value, 'Date')) return ['Date', value.getTime()];
  if (isOf(value, 'RegExp') || isOf(value, 'Error')) return ['printed as', String(value)];
  return isOf(value, 'Number') || isOf(value, 'Boolean') ? ['boxed', value.valueOf()] : undefined;
}

/** Only identity can tell functions apart, or objects that show nothing, such as two promises. */
function isOpaque(value) {
  if (typeof value === 'function' || typeof value === 'symbol') return true;
  const prototype = typeof value === 'object' && value && Object.getPrototypeOf(value);
  return !!prototype && prototype !== Object.prototype && show(value) === '{}';
}

/** Whether every opaque part of `expected` is that very value in `actual`. */
function sharesOpaqueParts(actual, expected) {
  if (isOpaque(expected)) return actual === expected;
  if (typeof expected !== 'object' || !expected) return true;
  return Object.keys(expected).every((key) => sharesOpaqueParts(actual[key], expected[key]));
}

/**
 * This uses `+`, because a template is compiled to `concat`. Once our build of Chromium 67 has optimized a function, that
 * method drops every argument after the first.
 */
function show(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === 0) return 1 / value < 0 ? '-0' : '0';
  if (typeof value !== 'object' || !value) return String(value);
  const content = contentOf(value);
  if (content) return content[0] + ' ' + show(content[1]);
  if (typeof value.length === 'number') {
    const items = [];
    // In Qt 5.9, `in` finds no element of a typed array.
    for (let index = 0; index < value.length; index++)
      items.push(index in value || value[index] !== undefined ? show(value[index]) : 'hole');
    return '[' + items.join(', ') + ']';
  }
  const keys = Object.keys(value).sort();
  return '{' + keys.map((key) => key + ': ' + show(value[key])).join(', ') + '}';
}

/** Compares structure, telling apart holes, -0 and the types of primitives. */
export function same(actual, expected) {
  assertions++;
  if (show(actual) !== show(expected))
    throw new Error(`assertion ${assertions}: expected ${show(expected)}, got ${show(actual)}`);
  if (!sharesOpaqueParts(actual, expected))
    throw new Error(`assertion ${assertions}: got another value that looks like ${show(expected)}`);
}

export function ok(condition) {
  same(condition, true);
}

export function fails(type, action) {
  let outcome = 'no error';
  try {
    action();
  } catch (error) {
    outcome = error instanceof type ? 'the error' : String(error);
  }
  same(outcome, 'the error');
}

/** A list with a hole for each `hole`. MuJS fills those of a literal. */
export const hole = {};
export function sparse(...items) {
  const list = [];
  items.forEach((item, index) => item === hole || (list[index] = item));
  list.length = items.length;
  return list;
}

/** An iterable that is no list, and counts how often it was closed. */
export function iterable(...items) {
  const result = { closings: 0 };
  result[Symbol.iterator] = () => {
    let index = 0;
    return {
      next: () => ({ done: index >= items.length, value: items[index++] }),
      return: () => ({ count: result.closings++ }),
    };
  };
  return result;
}

export function drain(iterator) {
  const values = [];
  for (let step = iterator.next(); !step.done; step = iterator.next()) values.push(step.value);
  return values;
}

export function raise() {
  throw new EvalError('raised on purpose');
}

export function keyed(key, value, object = {}) {
  object[key] = value;
  return object;
}

/** Runs a case again and again, so that the engine's optimizer compiles what it calls. */
function heat(run, milliseconds) {
  for (const end = Date.now() + milliseconds; Date.now() < end;) for (let round = 0; round < 10; round++) run();
}

/** Prints a line of JSON for each case. One that needs no jobs then runs on for `hotTime` milliseconds. */
export function runCases(hotTime = 0, index = 0) {
  for (; index < cases.length; index++) {
    const { ids, name, run } = cases[index];
    const next = index + 1;
    const report = (error) => {
      const failure = error === SKIPPED ? '' : error ? String(error) : assertions ? '' : 'asserts nothing';
      print(`case ${JSON.stringify({ ids, name, failure, isSkipped: error === SKIPPED })}`);
    };
    assertions = 0;
    try {
      if (neverEnding.indexOf(name) >= 0) throw new Error('it would never end');
      const promise = run();
      const reportRejection = (error) => report(error || `rejected with ${error}`);
      if (promise && promise.then)
        return void promise.then(() => report(), reportRejection).then(() => runCases(hotTime, next));
      heat(run, hotTime);
      report();
    } catch (error) {
      report(error || `threw ${error}`);
    }
  }
  print('all cases ran');
  done();
}

/** Runs only the cases of one feature. */
export function runCasesOf(id) {
  for (let index = cases.length - 1; index >= 0; index--) if (cases[index].ids.indexOf(id) < 0) cases.splice(index, 1);
  runCases();
}
