// The ponyfills' types, as the author of a library meets them.
import { mkdirSync, symlinkSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { loadFeatures } from '../../scripts/build/features';
import { fromRoot, ROOT } from '../../scripts/shared/files';
import { groupBy } from '../../tools/src/util/collections';
import { bundle } from '../support/bundle';
import { evaluate, FEATURES, onEngines } from '../support/engines';
import { examplesOf } from '../support/examples';

const PONYFILLS = FEATURES.flatMap((feature) => feature.ponyfills.map((name) => ({ ...feature, name })));
const importOf = ({ id, name }, local = name) => `import { ${name} as ${local} } from 'esfill/pony/${id}';`;

const FOLDER = fromRoot('.cache/library');
mkdirSync(`${FOLDER}/node_modules`, { recursive: true });
if (!ts.sys.directoryExists(`${FOLDER}/node_modules/esfill`)) symlinkSync(ROOT, `${FOLDER}/node_modules/esfill`);
ts.sys.writeFile(`${FOLDER}/package.json`, '{}');

function programOf(files, settings) {
  const defaults = { strict: true, types: [], lib: ['esnext', 'dom'], target: 'esnext', skipLibCheck: true };
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...defaults, module: 'nodenext', preserveSymlinks: true, ...settings },
    FOLDER
  );
  for (const [name, text] of Object.entries(files)) ts.sys.writeFile(`${FOLDER}/${name}`, text);
  return ts.createProgram(
    Object.keys(files).map((name) => `${FOLDER}/${name}`),
    options
  );
}

/** The codes of the errors on each of these lines. */
function errorsOf(header, lines) {
  const program = programOf({
    'uses.ts': [header.replaceAll('\n', ' '), ...lines.map((line) => `() => ${line};`)].join('\n'),
  });
  const file = program.getSourceFile(`${FOLDER}/uses.ts`);
  const errors = lines.map(() => []);
  for (const { start, code, messageText } of program.getSemanticDiagnostics(file)) {
    const { line } = file.getLineAndCharacterOfPosition(start);
    if (!line) throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
    errors[line - 1].push(code);
  }
  return errors;
}

it.each([
  ['bundler', 'esnext', 'esnext'],
  ['node16', 'node16', 'es2020'],
  ['node10', 'commonjs', 'es5'],
])('a library emits declarations with public paths under %s', (moduleResolution, module, lib) => {
  const exports = PONYFILLS.map((ponyfill, index) => {
    const value = `value${index}`;
    // An argument of the type `any` fits every signature, so these give the result of each.
    const results = [0, 1, 2, 3, 4].flatMap((count) =>
      ['', 'new '].map((word) => `// @ts-ignore\n() => ${word}${value}(${Array(count).fill('0 as any')}),`)
    );
    return `${importOf(ponyfill, value)}\nexport const same${index} = ${value}, results${index} = [\n${results.join('\n')}\n] as const;`;
  });
  const examples = FEATURES.flatMap(({ id }) => examplesOf(id)).map(([code]) => `// @ts-ignore\n() => ${code},`);
  const files = {
    'exports.ts': exports.join('\n'),
    'examples.ts': `${PONYFILLS.map((each) => importOf(each)).join('\n')}\nexport const results = [\n${examples.join('\n')}\n] as const;`,
  };
  const settings = {
    moduleResolution,
    module,
    lib: [lib],
    declaration: true,
    emitDeclarationOnly: true,
    ignoreDeprecations: '5.0',
  };
  const written = [];
  const { diagnostics } = programOf(files, settings).emit(undefined, (_, text) => written.push(text));
  expect(diagnostics.slice(0, 5).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual(
    []
  );
  const paths = new Set(Array.from(written.join('').matchAll(/(?:import\(|from )["'](.*?)["']/g), ([, path]) => path));
  expect([...paths].filter((path) => !path.startsWith('esfill/pony/'))).toEqual(['esfill/types']);
});

const VALUES = {
  numbers: 'number[]',
  letters: "readonly ['a', 'b']",
  either: 'string[] | number[]',
  text: 'string',
  count: 'number',
  regexp: 'RegExp',
  bytes: 'Uint8Array',
  set: 'Set<number>',
  steps: 'IteratorObject<number, undefined>',
  promise: 'Promise<number>',
  record: '{ a: number }',
  buffer: 'ArrayBuffer',
  view: 'DataView',
  date: 'Date',
  params: 'URLSearchParams',
  url: 'URL',
  nothing: 'undefined',
  ofNumber: '(value: number) => number',
  ofText: '(value: string) => string',
};
const RECEIVERS = {
  Array: ['numbers', 'letters', 'either'],
  ArrayBuffer: ['buffer'],
  DataView: ['view'],
  Date: ['date'],
  Iterator: ['steps'],
  Promise: ['promise'],
  RegExp: ['regexp'],
  Set: ['set'],
  String: ['text'],
  TypedArray: ['bytes'],
  Uint8Array: ['bytes'],
  URL: ['url'],
  URLSearchParams: ['params'],
};
const FIRST = ["'a'", "'typo'", ...'count numbers regexp set record nothing ofNumber ofText'.split(' ')];
const ARGUMENTS = [
  [],
  ...FIRST.flatMap((first) => [[first], [first, "'typo'"], [first, 'count'], [first, 'ofNumber']]),
];

const GETTERS = (await loadFeatures()).filter(({ isGetter }) => isGetter).map(({ names }) => names[0]);

/** Pairs of a call of the native and the same call of the ponyfill. */
function callsOf({ id, name, names: [native = ''], ponyfills }, index) {
  const [owner, method] = native.split('.prototype.');
  const ponyfill = `value${index}`;
  if (GETTERS.includes(native)) return [];
  if (method)
    return (RECEIVERS[owner] ?? []).flatMap((receiver) =>
      ARGUMENTS.map((args) => [`${receiver}.${method}(${args})`, `${ponyfill}(${[receiver, ...args]})`])
    );
  if (id.endsWith('/constructor')) return ARGUMENTS.map((args) => [`new ${name}(${args})`, `new ${ponyfill}(${args})`]);
  if (owner.startsWith('TypedArray.'))
    return ARGUMENTS.map((args) => [
      `${owner.replace('Typed', 'Uint8')}(${args})`,
      `${ponyfill}(${['Uint8Array', ...args]})`,
    ]);
  const isFunction = /^\w+(\.\w+)?$/.test(native) && name === ponyfills[0];
  return isFunction ? ARGUMENTS.map((args) => [`${native}(${args})`, `${ponyfill}(${args})`]) : [];
}

const HEADER = [
  ...PONYFILLS.map((each, index) => importOf(each, `value${index}`)),
  ...Object.entries(VALUES).map(([name, type]) => `declare const ${name}: ${type};`),
].join('');

/** The errors that say that TypeScript's `lib` has no such function. */
const UNKNOWN_NAME = [2304, 2339, 2349, 2550, 2551, 2552];

it("a ponyfill accepts and refuses what TypeScript's own declaration of the native does", () => {
  const pairs = PONYFILLS.flatMap((each, index) => callsOf(each, index).map((pair) => [...pair, each.name]));
  const errors = errorsOf(
    HEADER,
    pairs.flatMap(([native, own]) => [native, own])
  );
  const compared = pairs
    .map(([call, , name], index) => ({ call, name, native: errors[2 * index], own: errors[2 * index + 1] }))
    .filter(({ native }) => !native.some((code) => UNKNOWN_NAME.includes(code)));
  expect(new Set(compared.map(({ name }) => name)).size).toBeGreaterThan(PONYFILLS.length * 0.7);
  // On a union of arrays, the native takes only what all of them have, and so refuses a search for a member of one.
  const differing = compared.filter(
    ({ call, native, own }) => !native.length !== !own.length && (own.length || !call.startsWith('either.'))
  );
  const byName = [...groupBy(differing, ({ name }) => name)];
  expect(
    byName.map(
      ([name, rows]) =>
        `${name}: ${rows
          .slice(0, 4)
          .map(({ call, own }) => `${own.length ? 'refuses' : 'accepts'} ${call}`)
          .join('; ')}`
    )
  ).toEqual([]);
});

/** How each class is constructed. */
const CLASSES = {
  ArrayBuffer: '1',
  DataView: 'new own.ArrayBuffer(1)',
  Map: '',
  Number: '1',
  Promise: 'Boolean',
  RegExp: "'a'",
  Set: '',
  Uint8Array: '1',
  URL: "'http://a/'",
  URLSearchParams: '',
  WeakMap: '',
  WeakSet: '',
};

describe("a ponyfill's class", () =>
  onEngines(['node-0.10', 'duktape'], (engine) =>
    it('offers no method that it lacks here', async () => {
      const isMethodOf = (owner) => (key) => typeof Object.getOwnPropertyDescriptor(owner, key).value === 'function';
      const methodsOf = (owner) => Object.getOwnPropertyNames(owner).filter(isMethodOf(owner));
      const members = Object.entries(CLASSES).flatMap(([name, args]) => {
        const named = FEATURES.flatMap(({ names }) => names)
          .filter((each) => !GETTERS.includes(each))
          .map((each) => each.replace('TypedArray', 'Uint8Array').split('.'));
        const keys = (depth) =>
          named.filter((path) => path[0] === name && path.length === depth).map((path) => path.at(-1));
        return [
          ...[...methodsOf(globalThis[name]), ...keys(2)].map((key) => `own.${name}.${key}`),
          ...[...methodsOf(globalThis[name].prototype), ...keys(3)].map((key) => `new own.${name}(${args}).${key}`),
        ];
      });
      const ponyfills = await bundle("import * as all from 'esfill'; Function('return this')().own = all;");
      const values = await evaluate(
        engine,
        [ponyfills],
        `() => [${members.map((member) => `${member} !== undefined`)}]`
      );
      const lacking = members.filter((member, index) => !values[index] && !member.endsWith('ObjectURL'));
      const errors = errorsOf(
        "import * as own from 'esfill';",
        lacking.map((member) => `${member}.valueOf()`)
      );
      expect(lacking).toContain('new own.Set().union');
      expect(lacking.filter((_, index) => !errors[index].length)).toEqual([]);
    })
  ));

it("a ponyfill's class can be extended, and its instance passes for a native", () => {
  const uses = [
    'class extends own.Set<number> { first() { return this.values().next().value; } }',
    'class extends own.Map<string, number> { override get(key: string) { return super.get(key) ?? 0; } }',
    'class extends own.Uint8Array {}',
    'class extends own.Promise<number> {}',
    'class extends own.RegExp {}',
    'class extends own.Iterator<number> { override next() { return { done: false as const, value: 1 }; } }',
    '{ const set: Set<number> = new own.Set([1]).add(2), map: ReadonlyMap<string, number> = new own.Map([["a", 1]]); }',
    '{ const bytes: Uint8Array<ArrayBuffer> = new own.Uint8Array(1), buffer: ArrayBuffer = new own.ArrayBuffer(1); }',
    'async (): Promise<string> => (await own.Promise.all([own.Promise.resolve(1)]).then(([one]) => one)).toFixed()',
    '[...new own.Set([1])][0].toFixed() + own.arrayAt<string>([], 0)?.length',
    '(value: unknown) => value instanceof own.Set && value.size',
  ];
  const errors = errorsOf("import * as own from 'esfill';", uses);
  expect(uses.filter((_, index) => errors[index].length)).toEqual([]);
});
