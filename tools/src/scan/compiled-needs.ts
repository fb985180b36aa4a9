// What the helpers of Babel, esbuild and TypeScript need in the place of each kind of syntax. The build derives this.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toolsRoot } from '../catalog/catalog';
import { once } from '../util/collections';

export const COMPILED_NEEDS = 'dist/compiled-needs.json';

export const compiledNeeds = once((): Record<string, string[] | undefined> =>
  JSON.parse(readFileSync(join(toolsRoot(), COMPILED_NEEDS), 'utf8'))
);
