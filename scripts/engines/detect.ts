import { bundle } from '../shared/bundle';
import type { Engine } from './install';
import { outputOf } from './run';

/** The features that `detect()` finds missing or broken on the bare engine. */
export async function lackingOn(engine: Engine): Promise<string[]> {
  const script = await bundle("import { detect } from 'esfill/detect'; print(JSON.stringify(detect())); done();");
  const statuses: Record<string, string> = JSON.parse(await outputOf(engine, [script]));
  return Object.keys(statuses)
    .filter((id) => statuses[id] !== 'native')
    .sort();
}
