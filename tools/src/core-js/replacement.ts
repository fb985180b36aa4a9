// Decides what replaces an import of core-js. It keeps no state, because a bundler with a warm cache does not resolve
// imports again. imports.ts reads a build's imports from its module graph afterwards.
import type { DiskCache } from '../cache/cache';
import type { Target } from '../targets/targets';
import { fileOfModule } from '../util/files';
import { CORE_JS_PACKAGES, entryOf, subpathOf } from './entries';
import { featuresOfEntry } from './modules';
import { babelHelper, type Format, writeStub } from './stubs';
import { installed, type Unmatched, unmatchedModules } from './unmatched';
import { type Value, valueOf } from './values';

export interface Plan {
  /** The features that replace the import. */
  features: string[];
  /** The part of the import for which esfill has no feature. */
  unmatched?: Unmatched;
  /** If this is undefined, the whole import is left to core-js. */
  stub?: { value: Value | undefined; kept: string[] };
}

export class CoreJsReplacement {
  constructor(
    private readonly targets: Target[],
    private readonly cache: DiskCache
  ) {}

  /** Returns the file to load instead, if there is one. */
  resolve(specifier: string, importerId: string | undefined, format: Format): string | undefined {
    if (!CORE_JS_PACKAGES.test(specifier)) return undefined;
    const helper = specifier.includes('babel') && babelHelper(subpathOf(specifier), format);
    if (helper) return helper;
    const { stub } = this.planFor(specifier, fileOfModule(importerId ?? '') || 'package.json');
    return stub && writeStub(this.cache, specifier, stub.value, format, stub.kept);
  }

  planFor(specifier: string, importer: string): Plan {
    const entry = entryOf(specifier);
    if (!entry)
      return { features: [], unmatched: { specifier, modules: [], isKept: !!installed(specifier, importer) } };

    const modules = unmatchedModules(entry, this.targets);
    const value = valueOf(entry);
    if (modules.length && !value && installed(specifier, importer) && /\/(actual|full|features)\/.+\//.test(entry))
      return { features: [], unmatched: { specifier, modules, isKept: true } };
    const kept = modules.flatMap((module) => installed(`core-js/modules/${module}`, importer) ?? []);
    return {
      features: featuresOfEntry(entry, this.targets),
      unmatched: modules.length ? { specifier, modules, isKept: kept.length === modules.length } : undefined,
      stub: { value, kept },
    };
  }
}
