// How core-js's modules and esfill's features correspond.
import { createRequire } from 'node:module';
import { esfill } from '../catalog/catalog';
import { withoutHostMarks } from '../targets/host-marks';
import { asChrome, type Target } from '../targets/targets';
import { compareVersions } from '../util/versions';

const require = createRequire(import.meta.url);

export type Support = Record<string, string | undefined>;

/** The first version of each engine that does not need a module. */
export const moduleSupport = (): Record<string, Support> => require('core-js-compat/data.json');

/** The modules behind each of core-js's entry points. */
export const entryModules = (): Record<string, string[]> => require('core-js-compat/entries.json');

export function featuresOf(module: string): string[] {
  // Proposals that have since become standard keep their old names too.
  const names = [module, module.replace(/^esnext\./, 'es.')];
  return esfill()
    .features.filter(({ coreJs }) => coreJs.some((name) => names.includes(name)))
    .map(({ id }) => id);
}

export function featuresOfEntry(entry: string, targets: Target[]): string[] {
  const ids = entryModules()[entry].flatMap(featuresOf);
  const isWholeLibrary = entry.split('/').length < 3;
  return isWholeLibrary ? withoutHostMarks(ids, targets) : ids;
}

/** An engine that core-js's data does not know needs every module. */
export function needsModule(target: Target, module: string): boolean {
  const { engine, version } = asChrome(target);
  const since = moduleSupport()[module][engine];
  return !since || compareVersions(version, since) < 0;
}

const ES5 = 'ES5.1 has it; the module is for ES3 engines, or for an edge case that later editions changed';

/** The modules of `core-js/stable` that have no esfill feature, and why an ES5.1 engine does not need them. */
export const NOT_NEEDED: Record<string, string> = {
  ...Object.fromEntries(
    `array.every array.for-each array.index-of array.is-array array.join array.last-index-of
      array.some date.now date.to-iso-string date.to-string error.to-string function.bind
      number.to-exponential number.to-fixed number.to-precision object.create object.define-properties object.define-property`
      .split(/\s+/)
      .map((name) => [`es.${name}`, ES5])
  ),
  'es.array.push': 'ES5.1 has it; the module is for lengths past 2 ** 32 and for a read-only length',
  'es.date.get-year': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.date.set-year': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.date.to-gmt-string': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.escape': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.unescape': 'in Annex B of ES5.1 already, and optional outside browsers',
  'es.object.proto':
    'an engine that can change a prototype has `__proto__`, and no library can add it to one that cannot',
};
