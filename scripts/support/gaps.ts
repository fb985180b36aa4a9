// Derives the version in which each engine got each gap.
import type { Identifier } from '@mdn/browser-compat-data';
import { LINEAGES } from '../../tools/src/scan/host-types';
import { CSS_FEATURES } from '../../tools/src/gaps/css-features';
import { SYNTAX_ENTRIES } from '../../tools/src/gaps/syntax-entries';
import { type SupportData, toRow } from '../../tools/src/catalog/support-data';
import { BCD, BCD_NAMES, ENGINES, entryAt, entryOfName, firstVersionOfAnyPart } from './published';
import { firstNodeWith, firstVersionOnRecord, type RecordedGaps } from './recorded-gaps';

type Table = SupportData['gaps']['web'];

/** These are the only web APIs that an embedded engine is expected to have. The embedder provides the others. */
const OF_THE_ENGINE = /^Text(En|De)coder(\(label\))?$/;

/** The data counts what Node had only as the export of a module. */
const NOT_GLOBAL = /available as a(n internal instance| part of)/i;

/** Chromium 56 has these, although the data gives a later version. */
const IN_CHROMIUM_56 = ['ImageBitmapRenderingContext'];

/** The global objects whose members count, with their interfaces. */
const GLOBAL_OBJECTS = {
  crypto: 'Crypto',
  document: 'Document',
  history: 'History',
  location: 'Location',
  navigator: 'Navigator',
  performance: 'Performance',
  screen: 'Screen',
};

function tableOf(entries: [string, Identifier | undefined][], recorded: RecordedGaps, isWeb = false): Table {
  function firstVersionOf(name: string, entry: Identifier, engine: string): string | undefined {
    if (engine === 'chrome' && IN_CHROMIUM_56.includes(name)) return '56';
    if (engine === 'node' && isWeb)
      return firstNodeWith(name, firstVersionOfAnyPart(entry, engine, NOT_GLOBAL), recorded.node);
    if (BCD_NAMES[engine]) return firstVersionOfAnyPart(entry, engine, SYNTAX_ENTRIES[name]?.form?.note);
    const isAsked = recorded[engine] && (!isWeb || engine === 'phantomjs' || OF_THE_ENGINE.test(name));
    return isAsked ? firstVersionOnRecord(recorded[engine], name) : undefined;
  }
  return Object.fromEntries(
    entries.map(([name, entry]) => {
      if (!entry?.__compat) throw new Error(`browser-compat-data has no entry for ${name}`);
      return [name, toRow(ENGINES, (engine) => firstVersionOf(name, entry, engine))];
    })
  );
}

function syntaxTable(recorded: RecordedGaps): Table {
  const table: Table = {};
  for (const [name, { path, fixedInSafari }] of Object.entries(SYNTAX_ENTRIES)) {
    const ofWebKits: Record<string, string | undefined> = {
      safari: fixedInSafari,
      ios: fixedInSafari,
      phantomjs: undefined,
    };
    if (path) Object.assign(table, tableOf([[name, entryAt(['javascript', ...path.split('.')])]], recorded));
    else table[name] = toRow(ENGINES, (engine) => (engine in ofWebKits ? ofWebKits[engine] : '0'));
  }
  return table;
}

const childrenOf = (entry: Identifier): [string, Identifier][] =>
  Object.entries(entry).filter(([key, child]) => /^[a-z]\w*$/i.test(key) && (child as Identifier).__compat) as [
    string,
    Identifier,
  ][];

/** ES5 is the floor. Internet Explorer 9 has all of it, and little else. */
const isLater = ([, entry]: [string, Identifier]): boolean => !(Number(firstVersionOfAnyPart(entry, 'ie')) <= 9);

/** The globals and their statics. The data keeps methods beside the statics, and tells them apart only by their links. */
function languageEntries(): [string, Identifier][] {
  const isStatic = (key: string, entry: Identifier): boolean =>
    !key.includes('_') &&
    !!entry.__compat?.spec_url &&
    !/prototype|instances|constructor$/.test(`${entry.__compat.spec_url}`);
  return childrenOf(BCD.javascript.builtins).flatMap(([name, entry]) => [
    [name, entry],
    ...childrenOf(entry)
      .filter(([key, child]) => key !== name && isStatic(key, child))
      .map(([key, child]): [string, Identifier] => [`${name}.${key}`, child]),
  ]);
}

const membersOf = (owner: string, entry: Identifier): [string, Identifier][] =>
  childrenOf(entry).flatMap(([key, child]) => (key.includes('_') ? [] : [[`${owner}.${key}`, child]]));

const staticsOf = (owner: string, entry: Identifier): [string, Identifier][] =>
  childrenOf(entry).flatMap(([key, child]) =>
    key.endsWith('_static') ? [[`${owner}.${key.replace('_static', '')}`, child]] : []
  );

/** The gaps that no global or member stands for, with their paths in the data. */
const WITHOUT_NAMES = {
  'module-scripts': 'html.elements.script.type.module',
  'import-maps': 'html.elements.script.type.importmap',
  'fetch(signal)': 'api.Request.signal',
  'TextDecoder(label)': 'api.TextDecoder',
  'fetch(credentials)': 'api.Request.credentials.default_same-origin',
  'addEventListener(once)': 'api.EventTarget.addEventListener.options_parameter.options_once_parameter',
  'addEventListener(signal)': 'api.EventTarget.addEventListener.options_parameter.options_signal_parameter',
  'focus(preventScroll)': 'api.HTMLElement.focus.options_preventScroll_parameter',
  // The data has Chrome take these options from version 41 on, but Chromium 56 throws.
  'scroll(options)': 'api.Element.scroll',
  'scrollBy(options)': 'api.Element.scrollBy',
  'scrollTo(options)': 'api.Element.scrollTo',
  'scrollIntoView(options)': 'api.Element.scrollIntoView.options_parameter',
  // Safari made these lists event targets long after it had both.
  'MediaQueryList.prototype.addEventListener': 'api.MediaQueryList.EventTarget_inheritance',
  'MediaQueryList.prototype.removeEventListener': 'api.MediaQueryList.EventTarget_inheritance',
};

/** Some interfaces were there for years before `new` could make an instance. */
function lateConstructorOf([name, entry]: [string, Identifier]): [string, Identifier][] {
  const constructor = entry[name] as Identifier | undefined;
  const isLate = (engine: string): boolean =>
    firstVersionOfAnyPart(constructor!, engine) !== firstVersionOfAnyPart(entry, engine);
  return constructor?.__compat && ['chrome', 'firefox', 'ie', 'safari'].some(isLate)
    ? [[`${name}()`, constructor]]
    : [];
}

/** The data dates these from when the interface got its name. What `animate` returned in Chrome had them long before. */
const OF_EVERY_ANIMATION = /^Animation\.prototype\.(cancel|currentTime|finish|id|pause|play\w*|reverse|startTime)$/;

const instanceMembersOf = (type: string): [string, Identifier][] =>
  membersOf(`${type}.prototype`, BCD.api[type]).filter(
    ([name]) => !name.endsWith(`.${type}`) && !OF_EVERY_ANIMATION.test(name)
  );

function webEntries(): [string, Identifier][] {
  const interfaces = childrenOf(BCD.api);
  return [
    ...childrenOf(BCD.api.Window).filter(([name]) => !name.includes('_')),
    ...interfaces,
    ...interfaces.flatMap(([name, entry]) => staticsOf(name, entry)),
    ...Object.entries(GLOBAL_OBJECTS).flatMap(([name, type]) => membersOf(name, BCD.api[type])),
    ...interfaces.flatMap(lateConstructorOf),
    ...[...new Set(Object.values(LINEAGES).flat())].flatMap(instanceMembersOf),
    ...Object.entries(WITHOUT_NAMES).map(([name, path]): [string, Identifier] => [name, entryAt(path.split('.'))!]),
  ];
}

/** These are part of the language in every engine, and no polyfill can have supplied them. */
const MARKS_OF_ENGINES = ['BigInt', 'BigInt64Array', 'Float16Array', 'Proxy', 'WeakRef'];

/** For the loader, which tests whether these names are there. */
export function derivePresence(names: string[]): SupportData['presence'] {
  const entries = [...new Set([...names, ...MARKS_OF_ENGINES])].map((name): [string, Identifier | undefined] => [
    name,
    entryOfName(name),
  ]);
  return tableOf(
    entries.filter(([, entry]) => entry?.__compat),
    {}
  );
}

/** `names` are the names in the features' records. */
export function deriveGaps(names: string[], recorded: RecordedGaps): SupportData['gaps'] {
  // A namespace such as `Reflect` comes with its first function.
  const given = new Set([
    ...names,
    ...names.filter((name) => /^\w+\.\w+$/.test(name)).map((name) => name.split('.')[0]),
  ]);
  // Using it brings in the typed arrays, but esfill does not provide it.
  given.delete('TextEncoder');
  const isGap = (row: [string, Identifier]): boolean => !given.has(row[0].replace('()', '')) && isLater(row);
  const assembly = BCD.webassembly.api as Identifier;
  const language: [string, Identifier][] = [
    ...languageEntries(),
    ['WebAssembly', assembly],
    ...staticsOf('WebAssembly', assembly),
  ];
  return {
    syntax: syntaxTable(recorded),
    language: tableOf(language.filter(isGap), recorded),
    web: tableOf(webEntries().filter(isGap), recorded, true),
    css: tableOf(
      Object.entries(CSS_FEATURES).map(([name, { path }]) => [name, entryAt(['css', ...path.split('.')])]),
      {}
    ),
  };
}
