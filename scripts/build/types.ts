// The declarations that the entry points refer to: those of the ponyfills, and those that `auto` entries make global.
import { write } from '../shared/files';
import { lines } from './entry-files';
import type { FeatureInfo } from './features';
import { INSTANCE_TYPES } from './instance-entries';
import { runTool } from './run-tool';

export async function writeTypes(features: FeatureInfo[]): Promise<void> {
  const exported = features.filter(({ ponyfills }) => ponyfills.length);
  write(
    '.cache/types/ponyfills.ts',
    lines(exported.map(({ id, ponyfills }) => `export { ${ponyfills.join(', ')} } from '../../src/builtins/${id}';`))
  );
  const entries = ['--entry.ponyfills', '.cache/types/ponyfills.ts', '--entry.globals', 'src/types/globals.ts'];
  await runTool('tsup/dist/cli-default.js', [
    '--no-config',
    '--dts-only',
    '--format',
    'cjs',
    '--out-dir',
    'dist/types',
    ...entries,
  ]);
  write('dist/types/instance.d.ts', INSTANCE_TYPES);
}
