// `esfill why`, the plugins' option `why`, and the source maps that the commands follow.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { fromRoot } from '../../scripts/shared/files';
import { memoryFile } from '../../tools/src/pipeline/output';
import { Pipeline } from '../../tools/src/pipeline/pipeline';
import { Project } from '../../tools/src/project/project';
import { temporaryProject } from '../support/project';

const project = temporaryProject();
const esfill = (line) => project.attempt(process.execPath, [fromRoot('tools/bin/esfill.js'), ...line.split(' ')]);
const json = async (line) => JSON.parse((await esfill(`${line} --json`)).stdout);
const sizeOf = async (flags) =>
  gzipSync((await esfill(`build src/app.js -o - ${flags}`.trim())).stdout, { level: 9 }).length;

const SOURCE = 'use(Promise.allSettled(jobs));\n  use(rows.sort(byName), item.flat(2));\nuse(structuredClone(rows));\n';
project.write({ 'src/app.js': SOURCE, '.browserslistrc': 'chrome 67' });

it('lists the features by their bytes, which add up to the script', async () => {
  const { bytes, features } = await json('why src/app.js');
  const shares = features.map((feature) => feature.bytes);
  expect(bytes).toBe(await sizeOf(''));
  expect(shares).toEqual(shares.toSorted((a, b) => b - a));
  expect(Math.abs(shares.reduce((sum, share) => sum + share) - bytes)).toBeLessThan(shares.length);
  expect(features[0].id).toBe('web/structured-clone');
});

it('says what is missing or repaired, and quotes the expression with its position', async () => {
  const { stdout } = await esfill('why src/app.js');
  expect(stdout).toMatch(/array\/flat +\d+ bytes +missing on chrome 67\n +src\/app.js:2:31 +item.flat\(2\)/);
  expect(stdout).toMatch(/array\/sort +\d+ bytes +repaired on chrome 67\n +src\/app.js:2:12 +rows.sort\(byName\)/);
});

it('names the feature that needs one which the code does not use', async () => {
  const { stdout } = await esfill('why src/app.js --feature array/flat');
  expect(stdout).toMatch(/^array\/flat .*\n.*\n$/);
  project.write({ 'any.js': 'Promise.any(jobs)' });
  expect((await esfill('why any.js')).stdout).toMatch(/aggregate-error\/constructor.*\n +needed by promise\/any/);
});

it('ends with an exclusion that saves what it says', async () => {
  const [, saves, id] = /(\d+) bytes, with --exclude (\S+)\n$/.exec((await esfill('why src/app.js')).stdout);
  expect((await sizeOf('')) - (await sizeOf(`--exclude ${id}`))).toBe(Number(saves));
});

it('refuses an unknown feature, and says when a known one is not in the script', async () => {
  expect((await esfill('why src/app.js --feature array/flatt')).status).toBe(2);
  expect((await esfill('why src/app.js --feature array/at')).stdout).toBe('array/at is not in the script.\n');
});

describe.each(['linked', 'external', 'inline'])('a source map that is %s', (sourcemap) => {
  const flatIn = ({ features }) => features.find(({ id }) => id === 'array/flat');

  it('is followed by why, scan and inject', async () => {
    buildSync({ entryPoints: [project.path('src/app.js')], outdir: project.path(sourcemap), minify: true, sourcemap });
    project.write({ [`${sourcemap}/index.html`]: '<script src="app.js"></script>' });
    expect(flatIn(await json(`why ${sourcemap}/app.js`)).causes).toMatchObject([
      { file: 'src/app.js', line: 2, column: 31 },
    ]);
    for (const command of [`scan ${sourcemap}/app.js`, `inject ${sourcemap} --dry-run`])
      expect(flatIn(await json(command)).uses).toEqual([{ file: 'src/app.js', line: 2 }]);
  });
});

it('a damaged source map gives the positions in the bundle', async () => {
  project.write({ 'damaged.js': 'list.flat();\n//# sourceMappingURL=damaged.js.map', 'damaged.js.map': '{"version":' });
  expect((await json('scan damaged.js')).features[0].uses).toEqual([{ file: 'damaged.js', line: 1 }]);
});

it("a plugin's line names the three costliest features, and `why` adds their places in the sources", async () => {
  const id = project.path('src/app.js');
  async function summaryWith(options) {
    const chunk = { ...memoryFile('main.js', readFileSync(id, 'utf8').replaceAll('\n', '')), modules: [{ id }] };
    const pipeline = new Pipeline(new Project(options, project.path('.')));
    await pipeline.run(
      { files: [chunk], realms: [{ entries: [chunk], chunks: [chunk] }] },
      { targets: pipeline.project.targets }
    );
    return pipeline.finish().summary;
  }
  const costliest = (await json('why src/app.js')).features.slice(0, 3).map((feature) => feature.id);
  expect(await summaryWith({})).toMatch(
    new RegExp(`^added ${costliest.join(', ')} and \\d+ more \\(\\d+ bytes gzipped\\)$`)
  );
  expect(await summaryWith({ why: true })).toContain('src/app.js:2:31  item.flat(2)');
});
