import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import type { FeatureRecord } from '../../../src/types/internal';
import { memoize, once } from '../util/collections';
import { unknownName, UsageError } from '../util/errors';
import { resolveFrom } from '../util/files';
import { cellToSpans, type Row, type Span, type SupportData } from './support-data';

export type { FeatureRecord };

const require = createRequire(import.meta.url);

/** The folder of esfill-tools. */
export const toolsRoot = (): string => dirname(require.resolve('esfill-tools/package.json'));

/** The project's copy of esfill, or else the one beside or around this package, and its features in the order of installation. */
export const esfill = once(() => {
  const importers = [process.cwd(), toolsRoot(), dirname(toolsRoot())].map((folder) => join(folder, 'package.json'));
  const manifest = resolveFrom('esfill/package.json', ...importers);
  if (!manifest) throw new UsageError('esfill is not installed; run `npm install esfill`');
  const root = dirname(manifest);
  const features: FeatureRecord[] = require(join(root, 'dist/features.json'));
  return { root, features, byId: new Map(features.map((feature) => [feature.id, feature])) };
});

export const support = once((): SupportData => require(join(esfill().root, 'dist/support.json')));

/** Whether a file belongs to any copy of esfill. */
export function isOfEsfill(file: string): boolean {
  return (
    /node_modules[\\/]esfill[\\/]/.test(file) ||
    ['auto', 'pony', 'dist'].some((folder) => file.startsWith(join(esfill().root, folder) + sep))
  );
}

/** Undefined if the cell is empty, or the data does not know the engine. */
export const cellOf = (row: Row, engine: string): string | undefined =>
  row.split(',')[support().engines.indexOf(engine)] || undefined;

const spansOn = memoize((engine: string) =>
  memoize((id: string): Span[] => {
    const cell = cellOf(support().features[id], engine);
    return cell ? cellToSpans(cell) : [];
  })
);

/** Returns an empty list for an engine that is not in the support data. */
export const spansOf = (id: string, engine: string): Span[] => spansOn(engine)(id);

export function recordOf(id: string): FeatureRecord {
  return esfill().byId.get(id)!;
}

/** A request is a feature's id, which asks for all of it, or an id and the name of one part: `url/standard:schemes`. */
export const requestFor = (id: string, part?: string): string => (part ? `${id}:${part}` : id);

export const idOf = (request: string): string => request.split(':')[0];

export const partOf = (request: string): string | undefined => request.split(':')[1];

/** The features that are useful only together with this one. */
export function companionsOf(id: string): string[] {
  return esfill()
    .features.filter(({ comesWith }) => comesWith === id)
    .map((feature) => feature.id);
}

export function allIds(): string[] {
  return esfill().features.map(({ id }) => id);
}

export function idsOf(builtIn: string): string[] {
  return allIds().filter((id) => id.startsWith(`${builtIn}/`));
}

export function inOrder(ids: Iterable<string>): string[] {
  const wanted = new Set(ids);
  return allIds().filter((id) => wanted.has(id));
}

/** The features, with all their direct and indirect dependencies. */
export function withNeeds(ids: Iterable<string>): string[] {
  const wanted = new Set(ids);
  for (const { id, needs } of esfill().features.toReversed())
    if (wanted.has(id)) needs.forEach((need) => wanted.add(need));
  return inOrder(wanted);
}

/**
 * Expands the names of features and of whole built-ins. As in `esfill/auto/string`, the Unicode tables are included
 * only if they are named.
 */
export function expandNames(names: string[] = []): string[] {
  return names.flatMap((name) => {
    const ids = allIds().includes(name) ? [name] : idsOf(name).filter((id) => !recordOf(id).standalone);
    if (!ids.length) throw unknownName('feature', name, [...allIds(), ...allIds().map((id) => id.split('/')[0])]);
    return ids;
  });
}
