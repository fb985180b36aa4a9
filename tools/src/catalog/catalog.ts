import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import type { FeatureRecord } from '../../../src/types/internal';
import { unknownName, UsageError } from '../util/errors';
import { cellToSpans, type Row, type Span, type SupportData } from './support-data';

export type { FeatureRecord };

/** Finds the project's copy of esfill, or else the copy next to this package or above it. */
function findEsfill(): string {
  const tools = createRequire(import.meta.url).resolve('esfill-tools/package.json');
  for (const from of [join(process.cwd(), 'package.json'), tools, join(tools, '../../package.json')]) {
    try {
      return dirname(createRequire(from).resolve('esfill/package.json'));
    } catch {
      // Try the next place.
    }
  }
  throw new UsageError('esfill is not installed; run `npm install esfill`');
}

interface Catalog {
  root: string;
  features: FeatureRecord[];
  byId: Map<string, FeatureRecord>;
}

let catalog: Catalog | undefined;

/** Where esfill is, and its features in the order of installation. */
export function esfill(): Catalog {
  if (!catalog) {
    const root = findEsfill();
    const features: FeatureRecord[] = createRequire(import.meta.url)(join(root, 'dist/features.json'));
    catalog = { root, features, byId: new Map(features.map((feature) => [feature.id, feature])) };
  }
  return catalog;
}

/** Whether a file belongs to any copy of esfill. */
export function isOfEsfill(file: string): boolean {
  return (
    /node_modules[\\/]esfill[\\/]/.test(file) ||
    ['auto', 'pony', 'dist'].some((folder) => file.startsWith(join(esfill().root, folder) + sep))
  );
}

let supportData: SupportData | undefined;

export function support(): SupportData {
  return (supportData ??= createRequire(import.meta.url)(join(esfill().root, 'dist/support.json')))!;
}

/** Undefined if the cell is empty, or the data does not know the engine. */
export const cellOf = (row: Row, engine: string): string | undefined =>
  row.split(',')[support().engines.indexOf(engine)] || undefined;

const spansByEngine = new Map<string, Map<string, Span[]>>();

/** Returns an empty list for an engine that is not in the support data. */
export function spansOf(id: string, engine: string): Span[] {
  if (!spansByEngine.has(engine)) {
    const cells = Object.entries(support().features).map(([each, row]) => [each, cellOf(row, engine)] as const);
    spansByEngine.set(engine, new Map(cells.map(([each, cell]) => [each, cell ? cellToSpans(cell) : []])));
  }
  return spansByEngine.get(engine)!.get(id)!;
}

export function recordOf(id: string): FeatureRecord {
  return esfill().byId.get(id)!;
}

/** A request is a feature's id, which asks for all of it, or an id and the name of one part: `url/standard:schemes`. */
export const requestFor = (id: string, part?: string): string => (part ? `${id}:${part}` : id);

export const idOf = (request: string): string => request.split(':')[0];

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
