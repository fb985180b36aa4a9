// Packs the tables of `\p{}` and of case folding. The properties are those that Babel writes into a lowered literal.
import { createRequire } from 'node:module';
import { write } from '../../shared/files';
import { cached } from '../cache';
import { differences, pack } from './pack';

const require = createRequire(import.meta.url);

/** The spellings of a name, given a map from each alias to its canonical name. */
const spellingsOf = (name: string, aliases: Map<string, string>): string[] => [
  ...new Set([name, ...[...aliases].flatMap(([alias, canonical]) => (canonical === name ? alias : []))]),
];

function properties(): Record<string, string> {
  const values: Map<string, string[]> = require('regenerate-unicode-properties');
  const aliases: Map<string, string> = require('unicode-property-aliases-ecmascript');
  const valueAliases: Map<
    string,
    Map<string, string>
  > = require('unicode-match-property-value-ecmascript/data/mappings.js');

  function namesOf(property: string, value: string): string[] {
    if (property === 'Binary_Property') return spellingsOf(value, aliases);
    const prefixes = [
      ...spellingsOf(property, aliases).map((name) => `${name}=`),
      ...(property === 'General_Category' ? [''] : []),
    ];
    return prefixes.flatMap((prefix) => spellingsOf(value, valueAliases.get(property)!).map((name) => prefix + name));
  }

  // Most scripts have the same characters as their extensions, and so share one entry.
  const namesByRanges = new Map<string, string[]>();
  for (const property of ['General_Category', 'Binary_Property', 'Script', 'Script_Extensions'])
    for (const value of values.get(property)!) {
      const ranges = pack(
        differences(require(`regenerate-unicode-properties/${property}/${value}.js`).characters.data)
      );
      namesByRanges.set(ranges, [...(namesByRanges.get(ranges) ?? []), ...namesOf(property, value)]);
    }
  return Object.fromEntries([...namesByRanges].map(([ranges, names]) => [names.join(' '), ranges]));
}

/** For each letter in order, its distance from the letter before, and from the next of its cases. Node's own `iu` decides what those are. */
function caseCycles(): number[] {
  const letters: string[] = [];
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    const char = String.fromCodePoint(codePoint);
    if (/[\p{Changes_When_Casemapped}\p{Changes_When_Casefolded}]/u.test(char)) letters.push(char);
  }
  const all = letters.join('');
  let previous = 0;
  return letters.flatMap((letter) => {
    const cases = all.match(new RegExp(letter, 'giu'))!;
    if (cases.length < 2) return [];
    const [codePoint, next] = [letter, cases[(cases.indexOf(letter) + 1) % cases.length]].map((char) =>
      char.codePointAt(0)!
    );
    const entry = [codePoint - previous, next - codePoint];
    previous = codePoint;
    return entry;
  });
}

function writeTable(name: string, version: string | undefined, declaration: () => string): void {
  const credit = `// Unicode ${version} data (c) Unicode, Inc., packed by scripts/build/unicode/.`;
  write(
    `src/emulation/regexp-engine/generated-${name}.ts`,
    cached([name], () => `${credit}\n${declaration()};\n`)
  );
}

export function writeRegExpTables(): void {
  writeTable(
    'cases',
    process.versions.unicode,
    () => `export const CASE_CYCLES: string = ${JSON.stringify(pack(caseCycles()))}`
  );
  writeTable(
    'properties',
    require('regenerate-unicode-properties/unicode-version.js'),
    () => `export const PROPERTIES: Record<string, string> = ${JSON.stringify(properties())}`
  );
}
