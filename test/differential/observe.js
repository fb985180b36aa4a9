// Builds arguments from plain descriptions, so that each side of a comparison gets its own, and logs what is done to them.
import fc from 'fast-check';

export const text = fc.string({
  unit: fc.constantFrom('a', 'b', ' ', '$', '&', '1', '.', '"', '\n', '\xa0', '\u180e', '\ud83d', '\ude00'),
  maxLength: 6,
});
const number = fc.oneof(fc.integer({ min: -4, max: 8 }), fc.constantFrom(-0, NaN, 1.5, -1.5, -Infinity));
const primitive = fc.oneof(number, text, fc.constantFrom(undefined, null, true, '2', Symbol.for('s')));

const of = (kind, arbitrary) => arbitrary.map((value) => ({ kind, value }));

export const plain = of('primitive', primitive);
/** A primitive, or an object that converts to one. */
export const scalar = fc.oneof({ arbitrary: plain, weight: 3 }, { arbitrary: of('convertible', primitive), weight: 1 });
export const string = fc.oneof({ arbitrary: of('primitive', text), weight: 4 }, { arbitrary: scalar, weight: 1 });
export const callback = fc.oneof(
  {
    arbitrary: of(
      'callback',
      fc.array(fc.oneof(number, fc.constantFrom('throw', 'nest', 'a')), { minLength: 1, maxLength: 4 })
    ),
    weight: 9,
  },
  { arbitrary: plain, weight: 1 }
);

const elements = (element) => fc.sparseArray(element, { maxLength: 6 });
const element = fc.letrec((tie) => ({
  any: fc.oneof({ maxDepth: 2 }, plain, plain, of('array', elements(tie('any')))),
})).any;
export const list = fc.oneof(
  of('array', elements(element)),
  of('watched', elements(element)),
  of('array-like', fc.tuple(elements(element), scalar)),
  plain
);
export const iterable = fc.oneof(list, of('iterable', fc.array(element, { maxLength: 4 })));
export const object = fc.oneof(
  list,
  of(
    'object',
    fc.array(fc.tuple(fc.constantFrom('a', 'b', '0', '__proto__', Symbol.for('s')), plain, fc.boolean(), fc.boolean()))
  )
);
export const bytes = fc.oneof(
  {
    arbitrary: of(
      'typed',
      fc.tuple(fc.constantFrom('Int8', 'Uint8Clamped', 'Float64'), fc.array(number, { maxLength: 6 }))
    ),
    weight: 9,
  },
  { arbitrary: list, weight: 1 }
);

function watch(target, log) {
  const trap =
    (name) =>
    (...args) => {
      log.push(`${name} ${String(args[1] ?? '')}`);
      return Reflect[name](...args.slice(0, name === 'set' ? 3 : undefined));
    };
  return new Proxy(
    target,
    Object.fromEntries(
      ['get', 'set', 'has', 'deleteProperty', 'ownKeys', 'getOwnPropertyDescriptor'].map((name) => [name, trap(name)])
    )
  );
}

function build({ kind, value }, log) {
  const buildAll = (items) => items.map((item) => build(item, log));
  let count = 0;
  switch (kind) {
    case 'primitive':
      return value;
    case 'convertible':
      return {
        valueOf: () => (log.push(`valueOf ${String(value)}`), value),
        toString: () => (log.push(`toString ${String(value)}`), value),
      };
    case 'array':
      return buildAll(value);
    case 'watched':
      return watch(buildAll(value), log);
    case 'array-like':
      return watch({ ...buildAll(value[0]), length: build(value[1], log) }, log);
    case 'typed':
      return new globalThis[`${value[0]}Array`](value[1]);
    case 'iterable':
      return {
        [Symbol.iterator]: () => ({
          next: () => (log.push('next'), { done: count >= value.length, value: buildAll(value)[count++] }),
          return: () => (log.push('return'), {}),
        }),
      };
    case 'object':
      return watch(
        value.reduce(
          (all, [key, item, enumerable, isGetter]) =>
            Object.defineProperty(all, key, {
              enumerable,
              configurable: true,
              ...(isGetter ? { get: () => item.value } : { value: item.value }),
            }),
          {}
        ),
        log
      );
    default:
      return (...args) => {
        log.push(`call ${args.slice(0, 2).map((arg) => (typeof arg === 'object' ? 'object' : String(arg)))}`);
        const result = value[count++ % value.length];
        if (result === 'throw') throw new EvalError();
        return result === 'nest' ? [1, [2]] : result;
      };
  }
}

function flatten(value, depth = 0) {
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || !value || depth > 4) return typeof value === 'object' ? null : value;
  return [
    Object.prototype.toString.call(value),
    ...Reflect.ownKeys(value).map((key) => [key, flatten(value[key], depth + 1)]),
  ];
}

/** All that a program could see of one call: its steps, its outcome, and its arguments afterwards. */
export function observe(method, [receiver, ...rest]) {
  const log = [];
  const values = [receiver, ...rest].map((description) => build(description, log));
  let outcome;
  try {
    const result = method.call(...values);
    outcome = { result: typeof result?.next === 'function' ? Array.from(result) : result };
  } catch (error) {
    outcome = { error: error.constructor.name };
  }
  const steps = [...log];
  return { steps, outcome: flatten(outcome), after: flatten(values.filter((value) => typeof value === 'object')) };
}
