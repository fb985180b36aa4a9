// `entry-global`: replaces an import of a whole library with imports of the features that the targets lack.
import { esfill, type FeatureRecord, idsOf } from '../catalog/catalog';
import { entryOf } from '../core-js/entries';
import { featuresOfEntry } from '../core-js/modules';
import { describeUnmatched, installed, unmatchedModules } from '../core-js/unmatched';
import { withoutHostMarks } from '../targets/host-marks';
import type { Target } from '../targets/targets';
import { fileOf, type Handler, type ImportAdder, inject, type IsNeeded } from './uses';

/** Returns undefined for an import that is not an esfill entry point, or that already names a single feature. */
function featuresOfOwnEntry(source: string, targets: Target[]): string[] | undefined {
  const where = (test: (feature: FeatureRecord) => unknown): string[] =>
    esfill()
      .features.filter((feature) => !feature.standalone && test(feature))
      .map(({ id }) => id);
  const [isEntry, name] = /^esfill\/auto(?:\/([\w-]+))?$/.exec(source) ?? [];
  if (!isEntry) return undefined;
  if (!name || name === 'index') return withoutHostMarks(where(Boolean), targets);
  if (name === 'web') return where(({ edition }) => !edition);
  if (/^es\d+$/.test(name)) return where(({ edition = Infinity }) => edition <= Number(name.slice(2)));
  return idsOf(name).length ? where(({ id }) => id.startsWith(`${name}/`)) : undefined;
}

/** As in the plugin, proposals are left to core-js while it is installed. A warning names them either way. */
function keepProposals(specifier: string, modules: string[], importer: string, imports: ImportAdder): void {
  const specifiers = modules.map((module) => `core-js/modules/${module}.js`);
  const isKept = specifiers.every((each) => installed(each, importer));
  if (isKept) for (const each of specifiers) imports.injectGlobalImport(each);
  console.warn(`esfill: ${importer}: ${describeUnmatched({ specifier, modules, isKept })}`);
}

export function entryGlobal(isNeeded: IsNeeded, targets: Target[], noteEntry: () => void): Handler {
  return ({ source = '' }, imports, path) => {
    const entry = /^core-js(\/|$)/.test(source) ? entryOf(source) : undefined;
    const ids = entry ? featuresOfEntry(entry, targets) : featuresOfOwnEntry(source, targets);
    if (!ids?.length) return;
    noteEntry();
    inject(ids, imports, isNeeded);
    const proposals = entry ? unmatchedModules(entry, targets) : [];
    if (proposals.length) keepProposals(source, proposals, fileOf(path).opts.filename ?? 'unknown', imports);
    path.remove();
  };
}
