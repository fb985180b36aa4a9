import { bundle } from '../support/bundle';
import type { Engine } from './install';
import { runScripts } from './run';

/** The features that `detect()` finds missing or broken on the engine, once `polyfills` have run. */
export async function lackingOn(engine: Engine, polyfills: string[] = []): Promise<string[]> {
  const script = await bundle("import { detect } from 'esfill/detect'; print(JSON.stringify(detect())); done();");
  // The result counts however the engine ends: the binaries of older Hermes crash as they exit.
  const { output } = await runScripts(engine, [...polyfills, script]);
  const json = /^\{.*\}$/m.exec(output)?.[0];
  if (!json) throw new Error(`${engine.name} failed:\n${output.slice(-1500)}`);
  const statuses: Record<string, string> = JSON.parse(json);
  return Object.keys(statuses)
    .filter((id) => statuses[id] === 'missing' || statuses[id] === 'broken')
    .sort();
}
