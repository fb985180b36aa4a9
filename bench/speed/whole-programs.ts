// Measures what `--lower` and `--web-apis` add to the ten programs of the corpus, in bytes.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { markdownTable } from '../../scripts/shared/figures';
import { fromRoot, readFolder, write } from '../../scripts/shared/files';
import { CORPUS, corpusBundle } from '../../test/corpus/bundles';
import { gzippedLength } from '../../tools/src/script/size';

const PROJECT = '.cache/bench/whole';
const SITE = `${PROJECT}/site`;
const BOTH = ['--lower', '--web-apis'];

interface Run {
  program: number;
  script: number;
}

function run(code: string, flags: string[]): Run {
  rmSync(fromRoot(SITE), { recursive: true, force: true });
  // The cache goes into the nearest node_modules.
  write(`${PROJECT}/node_modules/.keep`, '');
  write(`${SITE}/index.html`, '<!doctype html><script src="app.js"></script>');
  write(`${SITE}/app.js`, code);
  const command = [fromRoot('tools/bin/esfill.js'), 'inject', fromRoot(SITE), '--targets', 'tizen 4', ...flags];
  const { status, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status) throw new Error(stderr);
  const files = readFolder(fromRoot(SITE));
  const script = Object.keys(files).find((name) => name.startsWith('esfill-'));
  return { program: gzippedLength(files['app.js']), script: script ? gzippedLength(files[script]) : 0 };
}

export async function wholeProgramFigures(filter: string): Promise<string> {
  const rows = [];
  for (const name of CORPUS.filter((each) => new RegExp(filter).test(each))) {
    const code = await corpusBundle(name, 'esnext');
    const [plain, both] = [run(code, []), run(code, BOTH)];
    const bytes = [plain.program, both.program, plain.script, both.script].map((each) => each.toLocaleString('en'));
    rows.push([name, ...bytes]);
  }
  const header = ['Program', 'Bytes as built', 'Bytes lowered', 'Polyfills, bytes', 'Polyfills with the flags'];
  return markdownTable(header, rows);
}
