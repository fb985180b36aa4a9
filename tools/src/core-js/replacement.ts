// Resolves the imports of core-js away, and keeps what each importer asked for.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { recordOf } from '../catalog';
import type { Cache } from '../plugin/cache';
import type { Target } from '../targets/targets';
import { CORE_JS_PACKAGES, entryOf, subpathOf } from './entries';
import { ENTRIES, featuresOf, needsModule, NOT_NEEDED } from './modules';
import { babelHelper, type Format, writeStub } from './stubs';
import { valueOf } from './values';

/** What esfill has nothing for. */
export interface Unmatched {
  specifier: string;
  importer: string;
  /** None if it is the import as a whole. */
  modules: string[];
  /** Whether core-js is installed, and so gives it. */
  isKept: boolean;
}

function installed(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(resolve(importer)).resolve(specifier);
  } catch {
    return undefined;
  }
}

export class CoreJsReplacement {
  /** By specifier and importer. */
  readonly unmatched = new Map<string, Unmatched>();
  private readonly featuresByImporter = new Map<string, Set<string>>();

  constructor(
    private readonly targets: Target[],
    private readonly cache: Cache
  ) {}

  /** The file to take in its place, if there is one. */
  resolve(specifier: string, importerId: string | undefined, format: Format): string | undefined {
    if (!CORE_JS_PACKAGES.test(specifier)) return undefined;
    const importer = importerId?.replace(/^\0|\?.*/g, '') || 'package.json';
    const helper = specifier.includes('babel') && babelHelper(subpathOf(specifier), format);
    if (helper) return helper;

    const note = (modules: string[], isKept: boolean): undefined =>
      void this.unmatched.set(`${specifier} ${importer}`, { specifier, importer, modules, isKept });
    const entry = entryOf(specifier);
    if (!entry) return note([], !!installed(specifier, importer));

    const modules = ENTRIES[entry];
    const missing = modules.filter(
      (module) =>
        !featuresOf(module).length && !NOT_NEEDED[module] && this.targets.some((target) => needsModule(target, module))
    );
    const value = valueOf(entry);
    if (missing.length && !value && installed(specifier, importer) && /\/(actual|full|features)\/.+\//.test(entry))
      return note(missing, true);
    const kept = missing.flatMap((module) => installed(`core-js/modules/${module}`, importer) ?? []);
    if (missing.length) note(missing, kept.length === missing.length);

    // As in `esfill/auto`, what marks a host does not come with a whole library.
    const isWhole = entry.split('/').length < 3 || entry.includes('/stage');
    const features = modules.flatMap(featuresOf).filter((id) => !isWhole || !recordOf(id).marksHost);
    this.featuresByImporter.set(importer, new Set([...(this.featuresByImporter.get(importer) ?? []), ...features]));
    return writeStub(this.cache, value, format, kept, specifier.startsWith('babel-runtime'));
  }

  /** The features that were asked for by the importers that pass a test. */
  featuresOf(counts: (importer: string) => boolean): string[] {
    return [...this.featuresByImporter].flatMap(([importer, features]) => (counts(importer) ? [...features] : []));
  }
}
