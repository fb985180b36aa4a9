import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { fromRoot, ROOT, write } from '../shared/files';
import { writeEntries } from './entries';
import { loadFeatures } from './features';
import { writePlainScript } from './plain-script';
import { writeUnicodeTables } from './unicode';

async function runTool(script: string, ...args: string[]): Promise<void> {
  const file = createRequire(import.meta.url).resolve(script);
  await promisify(execFile)(process.execPath, [file, ...args], { cwd: ROOT }).catch((error) => {
    throw new Error(`${script} failed:\n${error.stdout}${error.stderr}`);
  });
}

for (const folder of ['dist', 'auto', 'pony']) rmSync(fromRoot(folder), { recursive: true, force: true });
writeUnicodeTables();

const types = runTool('typescript/lib/tsc.js', '--project', 'tsconfig.types.json');
const [features] = await Promise.all([loadFeatures(), runTool('tsup/dist/cli-default.js')]);
writeEntries(features);
write(
  'dist/features.json',
  JSON.stringify(features.map(({ id, edition, needs, ponyfills }) => ({ id, edition, needs, ponyfills }))),
);
await Promise.all([
  writePlainScript('es2019', 'esfill.es2019.min.js'),
  writePlainScript('index', 'esfill.min.js'),
  types,
]);
