import { mkdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { FEATURES_BEHIND } from '../../src/host/assumptions';
import { BANNER } from '../../tools/src/script/banner';
import { bundlePlainScript } from '../../tools/src/script/plain-script';
import { fromRoot, ROOT, write } from '../shared/files';
import { publicEntries } from './entries';
import { writeEntry } from './entry-files';
import { deriveSupport } from '../support/derive';
import { entryAt } from '../support/published';
import { loadFeatures, toRecord } from './features';
import { writeFunctionNames } from './function-names';
import { instanceEntries } from './instance-entries';
import { writeNodeBundle } from './node-bundle';
import { findReliance } from './reliance';
import { runTool } from './run-tool';
import { writeTypes } from './types';
import { writeNormalizationTables } from './unicode/normalization';
import { writeRegExpTables } from './unicode/regexps';

async function writePlainScript(entry: string, name: string): Promise<void> {
  const { code, map } = await bundlePlainScript(ROOT, [entry]);
  write(`dist/${name}`, `${code}//# sourceMappingURL=${name}.map\n`);
  // The sources are in the package, so the map need not repeat them.
  write(`dist/${name}.map`, JSON.stringify({ ...JSON.parse(map), sourceRoot: '..', sourcesContent: undefined }));
}

/** For a page with an import map, which would otherwise request hundreds of files. */
async function writePonyfillModule(): Promise<void> {
  await build({
    entryPoints: [fromRoot('dist/index.mjs')],
    outfile: fromRoot('dist/ponyfills.min.mjs'),
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es5',
    banner: { js: BANNER },
    tsconfigRaw: {},
  });
}

for (const folder of ['dist', 'auto', 'pony']) rmSync(fromRoot(folder), { recursive: true, force: true });
writeNormalizationTables();
writeRegExpTables();

const features = await loadFeatures();
mkdirSync(fromRoot('dist'));
writeFunctionNames(features, (builtIn) => Object.keys(entryAt(['javascript', 'builtins', builtIn]) ?? {}));
const modules = runTool('tsup/dist/cli-default.js');
const types = writeTypes(features);
const entries = [...publicEntries(features), ...instanceEntries(features)];
entries.forEach(writeEntry);
await modules;
write('dist/features.json', JSON.stringify(features.map(toRecord)));
const reliance = await findReliance(features.map(({ id }) => id));
const omissions = features.flatMap(({ parts = {} }) =>
  Object.values(parts).flatMap(({ omittedBy }) => omittedBy ?? [])
);
write('dist/assumptions.json', JSON.stringify({ featuresBehind: FEATURES_BEHIND, omissions, reliance }));
write('dist/support.json', JSON.stringify(deriveSupport(features)));
await Promise.all([
  writePlainScript('es2019', 'esfill.es2019.min.js'),
  writePlainScript('index', 'esfill.min.js'),
  writePonyfillModule(),
  writeNodeBundle(
    entries,
    features.filter(({ standalone }) => standalone).map(({ id }) => id)
  ),
  types,
]);
