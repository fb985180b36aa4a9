import { allIds, esfill } from '../catalog/catalog';
import { type ExtraPolyfill, extrasScript } from '../extras/script';
import { isBrowser, isV8 } from '../targets/targets';
import { BANNER } from './banner';
import type { PlainScript } from './plain-script';
import { contentsOf, type Selection, usesModernSyntax } from './selection';
import { type Costs, gzippedLength } from './size';

export type PolyfillScript = PlainScript & { features: string[]; costs: Costs };

/** Appends to the script's last line, so that its source map stays right. */
function withExtras(script: PolyfillScript, extras: ExtraPolyfill[]): PolyfillScript {
  const start = script.features.length ? script.code.trimEnd() : `${BANNER}\n`;
  const code = `${start}${extrasScript(extras)}\n`;
  const weights = extras.map((each) => gzippedLength(each.notices + each.code));
  const added = gzippedLength(code) - (script.features.length ? gzippedLength(script.code) : 0);
  const scale = added / weights.reduce((sum, weight) => sum + weight);
  const costs = extras.map(({ name }, index) => [name, Math.round(weights[index] * scale)]);
  return { ...script, code, costs: { ...script.costs, ...Object.fromEntries(costs) } };
}

/** One script that installs the features chosen. */
export async function polyfillScript(selection: Selection): Promise<PolyfillScript> {
  const { features, omissions, properties } = contentsOf(selection);
  const { targets = [], lacking, isForDevelopment, extras = [] } = selection;
  // A feature that is included by name counts as lacking, whatever the support data says.
  const baseline = {
    lacking: [...lacking, ...features],
    isV8: targets.every(isV8),
    hasCompiler: targets.every(isBrowser),
  };
  // This is loaded lazily, because loading the minifier takes longer than a whole build with a cached script.
  const [{ bundlePlainScript }, { costsOf }] = await Promise.all([import('./plain-script'), import('./costs')]);
  const script = await bundlePlainScript(esfill().root, features, {
    isForDevelopment,
    omitted: allIds().filter((id) => !features.includes(id)),
    omissions,
    properties,
    baseline: targets.length ? baseline : undefined,
    isModern: usesModernSyntax(selection),
  });
  const own = { ...script, features, costs: isForDevelopment ? {} : costsOf(script, features) };
  return extras.length ? withExtras(own, extras) : own;
}
