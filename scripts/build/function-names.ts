// The names that programs may see as a function's `name`, which ES5 engines take from the source alone. The build and
// the tools keep these when they rename or minify.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

// tsup bundles this module, which then has no path of its own. So the file is found from the working directory, which is
// the project's root in a build, and `test/` in the tests.
const FILE = `${existsSync('scripts/build') ? '.' : '..'}/dist/function-names.json`;

/** ES5 allows these as the name of a property, but not of a function. */
const RESERVED = ['catch', 'delete', 'finally', 'for', 'return', 'try', 'with'];

interface Named {
  names: string[];
  isGetter: boolean;
}

/**
 * Takes each name in the records, and the members of the built-ins that they name, since a record for a whole class does
 * not list its methods.
 */
export function writeFunctionNames(records: Named[], membersOf: (builtIn: string) => string[]): void {
  const partsOf = ({ names }: Named): string[][] => names.map((name) => name.replace('()', '').split('.'));
  const paths = records.flatMap(partsOf);
  const getters = records.filter(({ isGetter }) => isGetter).flatMap((record) => partsOf(record)[0]?.at(-1) ?? []);
  const names = new Set([...paths.flat(), ...paths.flatMap(([builtIn]) => membersOf(builtIn)), 'next']);
  const isUsable = (name: string): boolean =>
    /^\w+$/.test(name) && ![...RESERVED, ...getters, 'constructor'].includes(name);
  writeFileSync(FILE, JSON.stringify([...names].filter(isUsable).sort()));
}

let names: string[] | undefined;

export const functionNames = (): string[] => (names ??= JSON.parse(readFileSync(FILE, 'utf8')));

export const isFunctionName = (name: string): boolean => functionNames().includes(name);
