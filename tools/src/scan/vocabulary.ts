// Which features each name in a program calls for, by their records.
import { esfill } from '../catalog';

type Table = Map<string, string[]>;

export interface Vocabulary {
  /** By a name as a record has it: `Map`, `Object.entries`, `Array.prototype.flat`, `RegExp()`. */
  byPath: Table;
  /** By the name of a property of anything: `flat`. */
  byMember: Table;
  bySyntax: Table;
  /** The globals that those names start with. */
  globals: Set<string>;
}

function add(table: Table, key: string, id: string): void {
  table.set(key, [...(table.get(key) ?? []), id]);
}

function compile(): Vocabulary {
  const words: Vocabulary = { byPath: new Map(), byMember: new Map(), bySyntax: new Map(), globals: new Set() };
  for (const { id, names, syntax = [] } of esfill().features) {
    for (const name of names) {
      const [owner, member] = name.split('.prototype.');
      add(words.byPath, name, id);
      words.globals.add(owner.split(/[.(]/)[0]);
      // Nearly every object has a `toString` of its own.
      if (member && member !== 'toString') add(words.byMember, member, id);
    }
    for (const name of syntax) add(words.bySyntax, name, id);
  }
  return words;
}

let compiled: Vocabulary | undefined;

export function vocabulary(): Vocabulary {
  return (compiled ??= compile());
}
