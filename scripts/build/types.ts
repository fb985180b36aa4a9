// The declarations: `esfill/types`, and those of the ponyfills and of the `auto` entries, which refer to it.
import { build } from 'tsup';
import { read, write } from '../shared/files';
import { lines } from './entry-files';
import type { FeatureInfo } from './features';
import { INSTANCE_TYPES } from './instance-entries';

/** A library's declarations name a type by the file that declares it, so no other file may have a copy. */
const SHARED_MODULE =
  /^(\.\/|\.\.\/\.\.\/types\/)(arrays|classes|collections|disposal|errors|internal|iteration|promises|url)$/;

const declare = (entry: Record<string, string>, outDir: string, external: RegExp[] = []): Promise<void> =>
  build({ config: false, entry, outDir, external, format: 'cjs', dts: { only: true }, silent: true });

export async function writeTypes(features: FeatureInfo[]): Promise<void> {
  const exported = features.filter(({ ponyfills }) => ponyfills.length);
  write(
    '.cache/types/ponyfills.ts',
    lines(exported.map(({ id, ponyfills }) => `export { ${ponyfills.join(', ')} } from '../../src/builtins/${id}';`))
  );
  const entries = { ponyfills: '.cache/types/ponyfills.ts', globals: 'src/types/globals.ts' };
  await Promise.all([
    declare({ types: 'src/types/public.ts' }, '.cache/types/public'),
    declare(entries, 'dist/types', [SHARED_MODULE]),
  ]);
  for (const file of Object.keys(entries).map((name) => `dist/types/${name}.d.ts`))
    write(
      file,
      read(file)
        .replace(/from '\.[^']*'/g, "from '../../types.js'")
        .replace(/^import '\..*\n/gm, '')
    );
  write('types.d.ts', read('.cache/types/public/types.d.ts'));
  write('types.js', '// This entry has only types.\n');
  write('dist/types/instance.d.ts', INSTANCE_TYPES);
}
