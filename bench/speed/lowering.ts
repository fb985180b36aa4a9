// Times the option `lower` against Babel alone, and shows how its time and memory grow with a file.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { markdownTable } from '../../scripts/shared/figures';
import { fromRoot, read, write } from '../../scripts/shared/files';
import { CORPUS, corpusBundle } from '../../test/corpus/bundles';

/** It is inside the tools, so that the bundled step finds their dependencies. */
const PROJECT = 'tools/.cache/bench/lowering';
/** The key of the cache covers the folder of the running code, so the cache must not be in that folder. */
const STEP_FILE = `${PROJECT}/step/lower.mjs`;

/** Both figures include loading the compiler and making source maps. */
const BY_BABEL = `const { transformSync } = await import('@babel/core');
  const presets = [['@babel/preset-env', { targets: 'chrome 56', bugfixes: true, modules: false }]];
  for (const code of codes) transformSync(code, { presets, sourceType: 'script', compact: true, sourceMaps: true, configFile: false });`;

const BY_ESFILL = `const { lowerAll } = await import(${JSON.stringify(fromRoot(STEP_FILE))}); await lowerAll(codes);`;

/** The pipeline's first step alone, since a whole run also scans and builds the polyfills. */
const STEP = `import { memoryFile } from './pipeline/output';
  import { lowerFiles } from './pipeline/lower';
  import { Project } from './project/project';
  export function lowerAll(codes) {
    const project = new Project({ targets: 'chrome 56', lower: true }, ${JSON.stringify(fromRoot(PROJECT))});
    return lowerFiles({ files: codes.map((code) => memoryFile('app.js', code)) }, project.loweringFor(project.targets));
  }`;

/** Runs in a fresh process. Returns the seconds, and the megabytes of memory at the peak. */
function run(program: string, names: string[]): number[] {
  const paths = JSON.stringify(names.map((name) => fromRoot(PROJECT, `${name}.js`)));
  const script = `const { readFileSync } = await import('node:fs');
    const codes = ${paths}.map((path) => readFileSync(path, 'utf8'));
    ${program}
    console.log(process.uptime(), process.resourceUsage().maxRSS / 1024);
    process.exit();`;
  const file = write(`${PROJECT}/run.mjs`, script);
  return execFileSync(process.execPath, [file], { cwd: fromRoot(), encoding: 'utf8' }).split(' ').map(Number);
}

export async function loweringFigures(): Promise<string> {
  rmSync(fromRoot(PROJECT), { recursive: true, force: true });
  write(`${PROJECT}/node_modules/.keep`, '');
  write(`${PROJECT}/package.json`, '{}');
  buildSync({
    stdin: { contents: STEP, resolveDir: fromRoot('tools/src') },
    outfile: fromRoot(STEP_FILE),
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
  for (const name of CORPUS) write(`${PROJECT}/${name}.js`, await corpusBundle(name, 'esnext'));
  const [[babel], [cold], [warm]] = [BY_BABEL, BY_ESFILL, BY_ESFILL].map((program) => run(program, CORPUS));
  const times = Object.entries({ 'Babel alone': babel, '`lower`, empty cache': cold, '`lower`, warm cache': warm });

  const piece = `(function () {${read(`${PROJECT}/hls.js`)}})();`;
  const sizes = [1, 10].map((megabytes) => {
    const code = piece.repeat(Math.round((megabytes * 1e6) / piece.length));
    write(`${PROJECT}/large.js`, code);
    const [seconds, memory] = run(BY_ESFILL, ['large']);
    return [(code.length / 1e6).toFixed(1), seconds.toFixed(1), Math.round(memory)];
  });
  return [
    markdownTable(
      ['The ten programs', 'Seconds', '÷ Babel alone'],
      times.map(([name, time]) => [name, time.toFixed(1), (time / babel).toFixed(2)])
    ),
    markdownTable(['One file, MB', 'Seconds', 'Peak memory, MB'], sizes),
  ].join('\n\n');
}
