// Maps each name in a program to the features that it needs, according to their records.
import { esfill, support } from '../catalog';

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
  bySyntax: Table;
  /** The globals that those names start with. */
  globals: Set<string>;
  /** The globals that have a member which is a gap, such as `navigator`. */
  ownersOfGaps: Set<string>;
}

/** How many arguments each function took in ES5, if that is not 1. Any further argument needs a feature. */
export const ES5_ARGUMENTS: Record<string, number | undefined> = { AggregateError: 2, setTimeout: 2, setInterval: 2 };

function add(table: Table, key: string, value: string): void {
  table.set(key, [...new Set([...(table.get(key) ?? []), value])]);
}

function compile(): Vocabulary {
  const { language, web } = support().gaps;
  const words: Vocabulary = {
    byPath: new Map(),
    byMember: new Map(),
    helpers: new Map(),
    staticsOf: new Map(),
    ownersOf: new Map(),
    bySyntax: new Map(),
    globals: new Set(),
    ownersOfGaps: new Set([...Object.keys(language), ...Object.keys(web)].map((name) => name.split('.')[0])),
  };
  for (const { id, names, syntax = [] } of esfill().features) {
    for (const name of names) {
      const [owner, key, method] = name.replace('()', '').split('.');
      add(words.byPath, name, id);
      words.globals.add(owner);
      // Nearly every object has a `toString` of its own.
      if (method && method !== 'toString') add(owner === 'Iterator' ? words.helpers : words.byMember, method, id);
      if (key && !method) {
        add(words.staticsOf, owner, id);
        add(words.ownersOf, key, owner);
      }
    }
    for (const name of syntax) add(words.bySyntax, name, id);
  }
  return words;
}

let compiled: Vocabulary | undefined;

export function vocabulary(): Vocabulary {
  return (compiled ??= compile());
}
