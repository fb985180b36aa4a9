// When engines got what esfill cannot give.
import type { Identifier } from '@mdn/browser-compat-data';
import { SYNTAX_ENTRIES } from '../../tools/src/scan/syntax-entries';
import type { SupportData } from '../../tools/src/targets/versions';
import { BCD, BCD_NAMES, entryAt, firstVersion } from './published';

type Table = SupportData['gaps']['web'];

function tableOf(entries: [string, Identifier | undefined][]): Table {
  const versionsOf = (entry: Identifier): Table[string] =>
    Object.fromEntries(
      Object.keys(BCD_NAMES).flatMap((engine) => {
        const since = firstVersion(entry, engine, { partWillDo: true });
        return since ? [[engine, since]] : [];
      })
    );
  return Object.fromEntries(
    entries.map(([name, entry]) => {
      if (!entry?.__compat) throw new Error(`browser-compat-data has no entry for ${name}`);
      return [name, versionsOf(entry)];
    })
  );
}

const childrenOf = (entry: Identifier): [string, Identifier][] =>
  Object.entries(entry).filter(([key, child]) => /^[a-z]\w*$/i.test(key) && (child as Identifier).__compat) as [
    string,
    Identifier,
  ][];

/** ES5 is the floor. Internet Explorer 9 has all of it, and little else. */
const isLater = ([, entry]: [string, Identifier]): boolean =>
  !(Number(firstVersion(entry, 'ie', { partWillDo: true })) <= 9);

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

/** `given` are the names that features answer to. */
export function deriveGaps(given: Set<string>): SupportData['gaps'] {
  const isGap = (row: [string, Identifier]): boolean => !given.has(row[0]) && isLater(row);
  const windowFunctions = childrenOf(BCD.api.Window).filter(([name]) =>
    /^(request|cancel)\w+Callback$|AnimationFrame$|^matchMedia$/.test(name)
  );
  return {
    syntax: tableOf(
      Object.entries(SYNTAX_ENTRIES).map(([name, path]) => [name, entryAt(['javascript', ...path.split('.')])])
    ),
    language: tableOf(
      [...languageEntries(), ['WebAssembly', BCD.webassembly.api as Identifier] as [string, Identifier]].filter(isGap)
    ),
    web: tableOf([...childrenOf(BCD.api), ...windowFunctions].filter(isGap)),
  };
}
