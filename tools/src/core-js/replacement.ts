// Resolves the imports of core-js away, and keeps what each importer asked for.
import type { Cache } from '../plugin/cache';
import type { Target } from '../targets/targets';
import { CORE_JS_PACKAGES, entryOf, subpathOf } from './entries';
import { featuresOfEntry } from './modules';
import { babelHelper, type Format, writeStub } from './stubs';
import { installed, type Unmatched, unmatchedModules } from './unmatched';
import { valueOf } from './values';

export class CoreJsReplacement {
  /** By specifier and importer. */
  readonly unmatched = new Map<string, Unmatched & { importer: string }>();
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

    const missing = unmatchedModules(entry, this.targets);
    const value = valueOf(entry);
    if (missing.length && !value && installed(specifier, importer) && /\/(actual|full|features)\/.+\//.test(entry))
      return note(missing, true);
    const kept = missing.flatMap((module) => installed(`core-js/modules/${module}`, importer) ?? []);
    if (missing.length) note(missing, kept.length === missing.length);

    const features = featuresOfEntry(entry);
    this.featuresByImporter.set(importer, new Set([...(this.featuresByImporter.get(importer) ?? []), ...features]));
    return writeStub(this.cache, value, format, kept, specifier.startsWith('babel-runtime'));
  }

  /** The features that were asked for by the importers that pass a test. */
  featuresOf(counts: (importer: string) => boolean): string[] {
    return [...this.featuresByImporter].flatMap(([importer, features]) => (counts(importer) ? [...features] : []));
  }
}
