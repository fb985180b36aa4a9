// Node takes far longer to find and read a module than to run it. So there, the library is one file with one scope, and
// each entry takes its values from that file, and so shares them with the others. The entries are made from the CommonJS ones.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { build } from 'esbuild';
import { fromRoot, read, ROOT, write } from '../shared/files';
import { lines, relative } from './entry-files';

const BUNDLE = 'dist/node/library.js';

/** Node searches the CommonJS that a module imports for its exports, which is quick only if that is short. */
const FRONT = 'dist/node/front.js';

const VALUE = /require\('(\..*?)'\)\.(\w+)/g;
const OTHER_ENTRY = /^require\('(\..*?)'\);$/;

/** An entry's step runs once, as its module would. */
const INSTALL = `var isDone = [];
export function install(step, run, installer, feature, trial) {
  if (!isDone[step]) run(installer, feature, trial);
  isDone[step] = true;
}`;

const targetOf = (entry: string, path: string): string => posix.join(posix.dirname(entry), path);

const filesIn = (folder: string): string[] =>
  readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.js'))
    .sort();

function asModule(code: string): string {
  const names = Array.from(code.matchAll(/^exports\.(\w+) =/gm), ([, name]) => `_${name} as ${name}`);
  return `${code.replace(/^.*'__esModule'.*\n/m, '').replace(/^exports\./gm, 'var _')}export { ${names.join(', ')} };\n`;
}

class Numbering {
  readonly keys: string[] = [];

  of(key: string): number {
    return this.keys.includes(key) ? this.keys.indexOf(key) : this.keys.push(key) - 1;
  }
}

/** `standalone` are the features whose weight only their own entries are to bear. */
export async function writeNodeBundle(standalone: string[]): Promise<void> {
  const [values, steps] = [new Numbering(), new Numbering()];

  /** The statements of an entry, after those of the entries that it loads. */
  function statementsOf(entry: string): string[] {
    return read(entry)
      .split('\n')
      .filter((line) => line !== "'use strict';")
      .flatMap((line) => {
        const other = OTHER_ENTRY.exec(line);
        if (other) return [...new Set(statementsOf(targetOf(entry, other[1])))];
        const linked = line.replace(
          VALUE,
          (_, path, name) => `values[${values.of(`${name} ${targetOf(entry, path)}`)}]`
        );
        return entry.includes('auto/')
          ? linked.replace(/^(values\[\d+\])\(/, (_, run) => `library.install(${steps.of(entry)}, ${run}, `)
          : linked;
      });
  }

  for (const entry of [...filesIn('auto'), 'dist/index.js', 'detect.js', ...filesIn('pony')]) {
    const file = `dist/node/${entry.replace(/^dist\//, '')}`;
    const [module, moduleFile] = [entry, file].map((path) => path.replace(/js$/, 'mjs'));
    if (standalone.some((id) => entry.endsWith(`/${id}.js`))) {
      write(file, `module.exports = require('${relative(file, entry)}');\n`);
      const exports = read(module).includes('default') ? ['*', '{ default }'] : ['*'];
      write(moduleFile, lines(exports.map((names) => `export ${names} from '${relative(file, module)}';`)));
      continue;
    }
    const code = lines(['var values = library.values;', ...new Set(statementsOf(entry))]);
    write(file, `var library = require('${relative(file, BUNDLE)}');\n${code}`);
    write(moduleFile, `import library from '${relative(file, FRONT)}';\n${asModule(code)}`);
  }
  write(FRONT, "var library = require('./library.js');\nmodule.exports = library;\n");

  const imports = values.keys.map((key, index) =>
    key.replace(/^(\w+) dist\/cjs\/(.*)\.js$/, `import { $1 as value${index} } from './dist/esm/$2.mjs';`)
  );
  await build({
    stdin: {
      contents: lines([...imports, `export var values = [${imports.map((_, index) => `value${index}`)}];`, INSTALL]),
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
