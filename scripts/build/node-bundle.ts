// Node takes far longer to find and read a module than to run it. So on Node the library is a single file, and every
// entry takes its values from that file, which also makes the entries share their state.
import { posix } from 'node:path';
import { build } from 'esbuild';
import { fromRoot, ROOT, write } from '../shared/files';
import { callOf, commonJsExports, type Entry, exportsOf, type Import, lines, relative } from './entry-files';

const BUNDLE = 'dist/node/library.js';

/** Node scans an imported CommonJS file for its exports, which is quick only if the file is short. */
const FRONT = 'dist/node/front.js';

/** An entry's step runs once, as its module would. */
const INSTALL = `export function install(indexes) {
  for (var index = 0; index < indexes.length; index++) {
    var step = steps[indexes[index]];
    steps[indexes[index]] = undefined;
    if (step) step();
  }
}`;

/** Node can import CommonJS, so an entry needs its own ES module only to get the right default export. */
const needsModule = ({ exports, types }: Entry): boolean => !!exports && !!types;

/** A feature with large tables stays out of the single file, and its entries point to the separate modules. */
function writeStandalone(entry: Entry, file: string): void {
  const target = relative(file, entry.path);
  write(`${file}.js`, `module.exports = require('${target}.js');\n`);
  if (needsModule(entry))
    write(`${file}.mjs`, lines(['*', '{ default }'].map((names) => `export ${names} from '${target}.mjs';`)));
}

export async function writeNodeBundle(entries: Entry[], standalone: string[]): Promise<void> {
  const values: Import[] = [];
  function valueOf(source: Import): string {
    const index = values.findIndex(({ module, name }) => module === source.module && name === source.name);
    return `values[${index < 0 ? values.push(source) - 1 : index}]`;
  }

  const installers = entries.filter(({ install }) => install);
  /** An entry's step, after those of the entries that it loads. */
  function stepsOf(path: string): number[] {
    const entry = entries.find((each) => each.path === path)!;
    return [
      ...new Set([...(entry.loads ?? []).flatMap(stepsOf), ...(entry.install ? [installers.indexOf(entry)] : [])]),
    ];
  }

  for (const entry of entries.filter(({ path }) => !path.startsWith('dist/auto/'))) {
    const file = posix.join('dist/node', entry.path === 'dist/index' ? 'index' : entry.path);
    if (standalone.some((id) => entry.path.endsWith(`/${id}`))) {
      writeStandalone(entry, file);
      continue;
    }
    const library = `require('${relative(file, BUNDLE)}')`;
    const statements = entry.exports
      ? [`var values = ${library}.values;`, ...commonJsExports(entry, valueOf)]
      : [`${library}.install([${stepsOf(entry.path)}]);`];
    write(`${file}.js`, lines(statements));
    if (!needsModule(entry)) continue;
    const exports = exportsOf(entry, valueOf);
    const names = [
      ...exports.map(([name]) => `_${name} as ${name}`),
      ...(entry.defaultName ? [`_${entry.defaultName} as default`] : []),
    ];
    write(
      `${file}.mjs`,
      lines([
        `import library from '${relative(file, FRONT)}';`,
        'var values = library.values;',
        ...exports.map(([name, expression]) => `var _${name} = ${expression};`),
        `export { ${names.join(', ')} };`,
      ])
    );
  }
  write(FRONT, "var library = require('./library.js');\nmodule.exports = library;\n");

  const steps = installers.map(({ install }) => `function () { ${callOf(install!, valueOf)} }`);
  const imports = values.map(
    ({ module, name }, index) => `import { ${name} as value${index} } from './dist/esm/${module}.mjs';`
  );
  await build({
    stdin: {
      contents: lines([
        ...imports,
        `export var values = [${imports.map((_, index) => `value${index}`)}];`,
        `var steps = [${steps}];`,
        INSTALL,
      ]),
      resolveDir: ROOT,
    },
    outfile: fromRoot(BUNDLE),
    bundle: true,
    format: 'cjs',
    minify: true,
    target: 'es5',
    lineLimit: 200,
    banner: { js: '"use strict";' },
    tsconfigRaw: {},
  });
}
