// Follows docs/frameworks.md with the real toolchains. They are large, so this is no part of `npm test`.
import assert from 'node:assert';
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { visit } from '../apps/visit';
import { requireEngine } from '../engines/install';
import { outputOf } from '../engines/run';
import { fromRoot, read } from '../shared/files';

const PAGE = read('docs/frameworks.md');
const RESULT =
  "[Object.groupBy([1, 2], (n) => n % 2)[1], [2, 1].toSorted(), structuredClone(new URL('http://a/b').pathname)].join(' ')";
const EXPECTED = '1 1,2 /b';

const folder = mkdtempSync(join(tmpdir(), 'esfill-recipes-'));
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
const run = (command: string, cwd: string): unknown => execSync(command, { cwd, env, stdio: 'inherit' });

/** A block of the page, by the file's name in its first line. */
const fromPage = (name: string): Record<string, string> => ({
  [name]: new RegExp(`^(//|#) ${name}\\n[^]*?(?=\`\`\`)`, 'm').exec(PAGE)![0],
});

function project(name: string, packages: string, files: Record<string, string>): string {
  const root = join(folder, name);
  for (const [path, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  run(`npm install --silent ${packages} ../*.tgz`, root);
  return root;
}

async function metro(): Promise<unknown> {
  const root = project('metro', 'metro @react-native/babel-preset @babel/runtime', {
    ...fromPage('index.js'),
    'app.js': `Promise.all(new Set([${RESULT}])).then(([text]) => print(text));`,
    'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] };",
    'metro.config.js': 'module.exports = { cacheStores: [], resolver: { useWatchman: false } };',
  });
  run(`${/^npx esfill.*/m.exec(PAGE)![0]} && npx metro build index.js --minify --out bundle.js`, root);
  return outputOf(requireEngine('hermes'), [readFileSync(join(root, 'bundle.js'), 'utf8')]);
}

async function next(): Promise<unknown> {
  const root = project('next', 'next react react-dom', {
    ...fromPage('next.config.js'),
    ...fromPage('.browserslistrc'),
    'pages/index.js': `import { useEffect } from 'react';
      export default function Page() { useEffect(() => parent.postMessage(${RESULT}, '*'), []); return <p>Films</p>; }`,
  });
  run('npx next build --webpack', root);
  const files = { 'index.html': readFileSync(join(root, '.next/server/pages/index.html'), 'utf8') } as Record<
    string,
    string
  >;
  for (const path of readdirSync(join(root, '.next/static'), { recursive: true, encoding: 'utf8' })) {
    const file = join(root, '.next/static', path);
    if (statSync(file).isFile()) files[`_next/static/${path}`] = readFileSync(file, 'utf8');
  }
  return visit(requireEngine('chromium-67'), files);
}

try {
  for (const path of ['.', 'tools'])
    run(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, fromRoot(path));
  for (const recipe of [metro, next]) {
    assert.equal(await recipe(), EXPECTED);
    console.log(`${recipe.name}: runs`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
