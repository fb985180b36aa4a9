// Generated programs, run on a real ES5 engine with esfill and on a current one without.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AUTO, evaluate, onEngines } from '../support/engines';

const small = fc.nat(7);

function runCollections() {
  const keys = [0, -0, NaN, '0', '__proto__', undefined, {}, Object.freeze({})];
  return inputs.map((commands) => {
    const [map, set] = [new Map(), new Set()];
    const iterators = [map.entries(), set.values()];
    const show = (key) => keys.findIndex((other) => Object.is(key, other));
    const other = (bits) => new Set(keys.filter((_, index) => (bits * 37) & (1 << index)));
    return commands.map(([name, a, b]) => {
      const key = keys[a];
      if (name === 'add') return [map.set(key, b).size, set.add(key).size];
      if (name === 'get') return [map.get(key), set.has(key), map.getOrInsert(keys[b], a)];
      if (name === 'delete') return [map.delete(key), set.delete(key)];
      if (name === 'clear') return a < 2 && [map.clear(), set.clear()];
      if (name === 'iterate') return iterators.push(a % 2 ? map.keys() : set.values());
      if (name === 'next')
        return [iterators[a % iterators.length].next()].map(({ value, done }) => [
          Array.isArray(value) ? show(value[0]) : show(value),
          done,
        ]);
      const result = set[name](other(a + 8 * b));
      return typeof result === 'boolean' ? result : Array.from(result, show);
    });
  });
}
const COMMANDS =
  'add add add add get delete delete clear iterate next next union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom';

function runPromises(finish) {
  if (typeof process === 'object') process.on('unhandledRejection', () => {});
  const logs = inputs.map((commands) => {
    const log = [];
    const pending = Promise.withResolvers();
    const promises = [Promise.resolve(0), Promise.reject(1), pending.promise];
    commands.forEach(([name, a, b], step) => {
      const [first, second] = [promises[a % promises.length], promises[b % promises.length]];
      const handler = () => {
        log.push(`handler ${step}`);
        if (b === 0) throw step;
        return [step, second, { then: (resolve) => resolve(step) }][b % 3];
      };
      const made =
        name === 'settle'
          ? (pending.resolve(second), first)
          : name in first
            ? first[name](handler)
            : Promise[name]([first, second]);
      promises.push(made);
      made.then(
        () => log.push(`${step} fulfilled`),
        () => log.push(`${step} rejected`)
      );
    });
    return log;
  });
  let later = Promise.resolve();
  for (let turn = 0; turn < 200; turn++) later = later.then();
  later.then(() => finish(logs));
}

function runPatterns() {
  return inputs.map(([source, flags, text, lastIndex, template]) => {
    let pattern;
    try {
      pattern = new RegExp(source, flags);
    } catch (error) {
      return error.name;
    }
    pattern.lastIndex = lastIndex;
    const match = pattern.exec(text);
    return [
      match && [match.slice(), match.index, Object.entries(match.groups || {})],
      pattern.lastIndex,
      pattern.flags,
      text.search(pattern),
      // Any other pattern takes the engine's own path, and Duktape's has faults with empty matches.
      /[sy]|\(\?</.test(flags + source) && [text.replace(pattern, template), text.split(pattern), text.match(pattern)],
    ];
  });
}
const { term } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '.', '\\.', '[.(]', '[^a]', '[\\]<]', '\\(', '1', '>'),
    fc.tuple(fc.constantFrom('(', '(?:', '(?<NAME>'), tie('term')).map(([open, inner]) => `${open}${inner})`)
  ),
  term: fc
    .array(fc.oneof(tie('atom'), fc.constantFrom('a+', '.*', '(?<NAME>a)?', '|b', '^', '\\b', '(?=b)')), {
      minLength: 1,
      maxLength: 3,
    })
    .map((parts) => parts.join('')),
}));
const source = fc.tuple(term, fc.constantFrom('', '', '\\k<n0>', '\\k<n1>1')).map(([body, reference]) => {
  let count = 0;
  const named = body.replace(/NAME/g, () => `n${count++}`);
  return count ? named + reference : named;
});
const haystack = fc.string({ unit: fc.constantFrom('a', 'a', 'b', '.', '\n', '(', '1'), maxLength: 6 });

function runCodec() {
  const view = new DataView(new ArrayBuffer(8));
  return inputs.map(([type, high, low]) => {
    view.setInt32(0, high);
    view.setInt32(4, low);
    const value = view.getFloat64(0);
    view[`set${type}`](0, value === value ? value : 0, low > 0);
    view.setFloat64(0, view[`get${type}`](0, low > 0));
    return [view.getUint32(0), view.getUint32(4)];
  });
}
const exponents = fc.oneof(
  fc.integer(),
  fc.integer({ min: 0x36000000, max: 0x48000000 }),
  fc.integer({ min: 0, max: 0x200000 })
);

const PROGRAMS = [
  [
    'Map and Set',
    ['node-0.10', 'duktape', 'mujs'],
    runCollections,
    fc.array(fc.tuple(fc.constantFrom(...COMMANDS.split(' ')), small, small), { maxLength: 40, size: 'max' }),
  ],
  [
    'Promise',
    ['node-0.10', 'duktape', 'mujs'],
    runPromises,
    fc.array(
      fc.tuple(fc.constantFrom('then', 'catch', 'finally', 'all', 'race', 'allSettled', 'any', 'settle'), small, small)
    ),
  ],
  [
    'RegExp',
    ['node-0.10', 'node-6', 'node-8', 'duktape'],
    runPatterns,
    fc.tuple(
      source,
      fc.subarray([...'gmsy']).map((flags) => flags.join('')),
      haystack,
      fc.nat(3),
      fc.constantFrom('[$<n0>]', '$1$2', "$`$'$$", '$<n1', '$01$10')
    ),
  ],
  ['DataView', ['mujs'], runCodec, fc.tuple(fc.constantFrom('Float32', 'Float64'), exponents, fc.integer())],
];

for (const [name, engines, program, input] of PROGRAMS) {
  const compare = (engine, reference) => {
    it('behaves as the native', async () => {
      const inputs = fc.sample(input, name === 'RegExp' ? 1500 : 200);
      const data = `var inputs = JSON.parse(${JSON.stringify(JSON.stringify(inputs))});`;
      const [actual, expected] = await Promise.all([
        evaluate(engine, [AUTO, data], program),
        evaluate(reference, [data], program),
      ]);
      expect(actual).toHaveLength(inputs.length);
      inputs.forEach((given, index) => expect(actual[index], JSON.stringify(given)).toEqual(expected[index]));
    });
  };
  describe(name, () => onEngines(engines, compare, 'node-26'));
}
