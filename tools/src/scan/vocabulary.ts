// Maps each name in a program to the features that it needs, according to their records.
import { esfill, requestFor, support } from '../catalog/catalog';
import { ownerOf } from '../gaps/gaps';
import { once } from '../util/collections';

type Table = Map<string | undefined, string[]>;

export interface Vocabulary {
  /** By a name as a record has it: `Map`, `Object.entries`, `Array.prototype.flat`, `RegExp()`. */
  byPath: Table;
  /** By the name of a property of any object, such as `flat`. Iterator helpers are not included. */
  byMember: Table;
  /** The helpers of iterators, by their names. */
  helpers: Table;
  /** By a built-in's name, all its statics. */
  staticsOf: Table;
  /** By the name of a static, the built-ins that have a static of that name. */
  ownersOf: Table;
  /** By a kind of syntax or another sign, the features or parts of features that it needs. */
  bySyntax: Table;
  /** By a word, the features whose faults only a program with that word can reach. */
  words: Table;
  /** The features that a program can ask for by the name of a member, or by a sign. */
  named: Set<string>;
  /** The globals that those names start with. */
  globals: Set<string>;
  /** The globals that have a member which is a gap, such as `navigator`. */
  ownersOfGaps: Set<string>;
  /** By the name of a member, the gaps that instances of web interfaces have under it. */
  memberGaps: Table;
}

/** How many arguments each function took in ES5, if that is not 1. Any further argument needs a feature. */
export const ES5_ARGUMENTS: Record<string, number | undefined> = { AggregateError: 2, setTimeout: 2, setInterval: 2 };

/** Browsers had these statics of `URL` before it could be called. A use of them alone needs no constructor. */
export const OLDER_URL_STATICS = ['createObjectURL', 'revokeObjectURL'];

/** The records speak of all typed arrays as `TypedArray`. */
export const ownerInRecords = (name: string): string => (/^\w+\d+(Clamped)?Array$/.test(name) ? 'TypedArray' : name);

export const pathInRecords = (path: string): string => path.replace(/^\w+(?=\.)/, ownerInRecords);

function add(table: Table, key: string, value: string): void {
  table.set(key, [...new Set([...(table.get(key) ?? []), value])]);
}

export const vocabulary = once((): Vocabulary => {
  const { language, web } = support().gaps;
  const words: Vocabulary = {
    byPath: new Map(),
    byMember: new Map(),
    helpers: new Map(),
    staticsOf: new Map(),
    ownersOf: new Map(),
    bySyntax: new Map(),
    words: new Map(),
    named: new Set(),
    globals: new Set(),
    ownersOfGaps: new Set(
      [...Object.keys(language), ...Object.keys(web)].filter((name) => !/^\w+$/.test(name)).map(ownerOf)
    ),
    memberGaps: new Map(),
  };
  for (const name of Object.keys(web)) {
    const [, key] = /\.prototype\.(\w+)$/.exec(name) ?? [];
    if (key) add(words.memberGaps, key, name);
  }
  for (const { id, names, syntax = [], reach = {}, parts = {} } of esfill().features) {
    if (reach.word) add(words.words, reach.word, id);
    if (syntax.length || names.some((name) => name.includes('.') && !name.endsWith('.toString'))) words.named.add(id);
    const byName = requestFor(
      id,
      Object.keys(parts).find((part) => !parts[part].syntax.length)
    );
    for (const name of names) {
      const [owner, key, method] = name.replace('()', '').split('.');
      add(words.byPath, name, byName);
      words.globals.add(owner);
      // Nearly every object has a `toString` of its own.
      if (method && method !== 'toString') add(owner === 'Iterator' ? words.helpers : words.byMember, method, byName);
      if (key && !method) {
        add(words.staticsOf, owner, id);
        add(words.ownersOf, key, owner);
      }
    }
    const partFor = (name: string): string | undefined =>
      Object.keys(parts).find((part) => parts[part].syntax.includes(name));
    for (const name of [...syntax, ...(reach.signs ?? [])]) add(words.bySyntax, name, requestFor(id, partFor(name)));
  }
  return words;
});
