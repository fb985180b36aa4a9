// The site is whole at every moment of `esfill inject`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { hostname } from 'node:os';
import { inject } from 'esfill-tools';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { hashOf } from '../../tools/src/util/hash';
import { temporaryProject } from '../support/project';
import { COMMAND, integrityOf, methodsIn, OWN_TAG, siteMaker, USES_AT } from './sites';

const project = temporaryProject();
const site = siteMaker(project);
const PAGE = `<!doctype html><script>${USES_AT}</script>`;
const FILES = {
  'a.html': `<!doctype html><link rel="preload" href="w.js" integrity="${integrityOf(USES_AT)}"><script>new Worker('w.js'); [].at(0)</script>`,
  'b/index.html': PAGE,
  'w.js': USES_AT,
};
const LATER = { include: ['array/flat'] };

/** Kills the process just before its nth change to the disk. */
project.write({
  'kill.mjs': `import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    let left = +process.env.CALLS;
    for (const name of ['writeFileSync', 'renameSync', 'rmSync']) {
      const original = fs[name];
      fs[name] = (...args) => (left-- || process.kill(process.pid, 'SIGKILL'), original(...args));
    }
    syncBuiltinESMExports();`,
});

function isKilledAt(calls, root) {
  const args = [
    '--import',
    project.path('kill.mjs'),
    COMMAND,
    'inject',
    root,
    '-t',
    'chrome 67',
    '--include',
    'array/flat',
  ];
  return spawnSync(process.execPath, args, { env: { ...process.env, CALLS: calls } }).signal === 'SIGKILL';
}

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

function intercept(name, replacement) {
  const original = fs[name];
  vi.spyOn(fs, name).mockImplementation((...args) => replacement(original, ...args));
  syncBuiltinESMExports();
}

it('after SIGKILL at any point, each page names a script that exists, and the next run finishes the job', async () => {
  const [{ files: earlier }, { files: expected }] = [await site(FILES).run(), await site(FILES).run(LATER)];
  let calls = 0;
  for (let isKilled = true; isKilled; calls++) {
    const { root, read, run } = site(earlier);
    isKilled = isKilledAt(calls, root);
    const left = read();
    for (const page of ['a.html', 'b/index.html'])
      expect(methodsIn(left[OWN_TAG.exec(left[page])[1].replace('../', '')])).toContain('at');
    expect((await run(LATER)).files).toEqual(expected);
  }
  expect(calls).toBeGreaterThan(10);
});

it('the drafts of a killed run do not overwrite a new build', async () => {
  const { root, read, run, write } = site(FILES);
  isKilledAt(7, root);
  expect(Object.keys(read())).toContain('.esfill-journal');
  const rebuilt = { ...FILES, 'b/index.html': `${PAGE}new` };
  write(rebuilt);
  expect((await run()).files).toEqual((await site(rebuilt).run()).files);
});

it('runs on one folder take turns', async () => {
  const { run, read, command } = site(FILES);
  const expected = [(await site(FILES).run()).files, (await site(FILES).run(LATER)).files];
  const [first, second] = await Promise.all([command(), command('--include', 'array/flat'), run(), run(LATER)]);
  expect([first.status, second.status]).toEqual([0, 0]);
  expect(expected).toContainEqual(read());
});

it('a run on another machine holds the folder, until its claim is old', async () => {
  const { root, run } = site({ ...FILES, '.esfill-elsewhere-1-a.lock': '' });
  await expect(run()).rejects.toThrow('another `esfill inject` is at work');
  fs.utimesSync(`${root}/.esfill-elsewhere-1-a.lock`, 0, 0);
  expect(Object.keys((await run()).files).join()).not.toContain('.lock');
});

it("a killed run's claim holds nobody up if the next run has its process id, as in a container", async () => {
  const claim = `.esfill-${hashOf(hostname()).slice(0, 8)}-${process.pid}-a.lock`;
  expect(Object.keys((await site({ ...FILES, [claim]: '' }).run()).files)).not.toContain(claim);
});

it('a read-only folder is an error only if it has to change', async () => {
  const { run } = site(FILES);
  await run();
  intercept('writeFileSync', () => {
    throw Object.assign(new Error(), { code: 'EROFS' });
  });
  expect((await run()).changes).toEqual([]);
  await expect(run(LATER)).rejects.toThrow('cannot be written (EROFS)');
});

it('a dry run does not wait for another run, and writes no cache', async () => {
  project.write({ 'node_modules/.keep': '' });
  const files = { 'index.html': '<!doctype html><script>a?.b</script>', '.esfill-elsewhere-1-a.lock': '' };
  const result = await site(files).run({ dryRun: true, lower: true });
  expect([result.changes.length, result.files, fs.readdirSync(project.path('node_modules'))]).toEqual([
    1,
    files,
    ['.keep'],
  ]);
});

it.each([0, 1, 2, 3])('if rename %i fails, all files are as they were', async (failing) => {
  const { run, read } = site(FILES);
  const { files } = await run();
  let count = 0;
  intercept('renameSync', (rename, ...args) => {
    if (count++ === failing) throw Object.assign(new Error(), { code: 'EBUSY' });
    rename(...args);
  });
  await expect(run(LATER)).rejects.toThrow('cannot be written (EBUSY)');
  expect(read()).toEqual(files);
});

it('a manifest is replaced after the files that it describes', async () => {
  const renamed = [];
  intercept('renameSync', (rename, from, to) => void (renamed.push(String(to).split('/').at(-1)), rename(from, to)));
  await site({ 'a.js': "skipWaiting(); f([{ url: 'z.html', revision: '1' }]); [].flat()", 'z.html': PAGE }).run();
  expect(renamed).toEqual([expect.stringMatching(/^esfill-/), 'z.html', 'a.js']);
});

describe("another user's page", () => {
  beforeEach(({ skip }) => skip(process.getuid?.() !== 0, 'only root can give a file to another user'));

  function siteOfNobody(mode) {
    const made = site({ 'index.html': PAGE });
    fs.chownSync(`${made.root}/index.html`, 1234, 5678);
    fs.chmodSync(`${made.root}/index.html`, mode);
    return made;
  }

  it('keeps its owner and its mode, and the new script gets them too', async () => {
    const { root, run } = siteOfNobody(0o640);
    const stats = Object.keys((await run()).files).map((file) => fs.statSync(`${root}/${file}`));
    expect(stats.map(({ uid, gid, mode }) => [uid, gid, mode & 0o777])).toEqual(Array(2).fill([1234, 5678, 0o640]));
  });

  it('is taken over only if everyone can read it, and with a warning', async () => {
    const [secret, open] = [siteOfNobody(0o640), siteOfNobody(0o644)];
    intercept('chownSync', () => {
      throw Object.assign(new Error(), { code: 'EPERM' });
    });
    await expect(secret.run()).rejects.toThrow('would get another owner');
    expect([secret.read(), (await open.run()).warnings]).toEqual([
      { 'index.html': PAGE },
      [expect.stringContaining('you now own index.html')],
    ]);
  });
});

it('links stay, and a page works at each of its paths', async () => {
  const { root, run } = site({ 'index.html': PAGE, 'v2/page.html': PAGE, 'en/other.txt': '' });
  fs.linkSync(`${root}/index.html`, `${root}/404.html`);
  fs.symlinkSync('../index.html', `${root}/en/index.html`);
  fs.symlinkSync('v2', `${root}/latest`);
  const { files, pages } = await run();
  expect([
    fs.readlinkSync(`${root}/en/index.html`),
    fs.readlinkSync(`${root}/latest`),
    fs.statSync(`${root}/404.html`).nlink,
  ]).toEqual(['../index.html', 'v2', 2]);
  expect(methodsIn(files[`en/${OWN_TAG.exec(files['en/index.html'])[1]}`])).toEqual(['at']);
  expect([pages.length, (await run()).changes]).toEqual([3, []]);
});

it('a script that a page loads through a link counts for that page alone', async () => {
  const { root, run } = site({
    'index.html': '<!doctype html><script src="latest/app.js"></script>',
    'other.html': '<!doctype html><script>f()</script>',
    'v2/app.js': USES_AT,
  });
  fs.symlinkSync('v2', `${root}/latest`);
  const { pages, files } = await run();
  expect(pages.map(({ script }) => methodsIn(files[script]))).toEqual([['at'], []]);
});

it('tells of a link to a folder elsewhere, and does not enter it', async () => {
  const [{ root }, elsewhere] = [site(FILES), site({ 'index.html': PAGE })];
  fs.symlinkSync(elsewhere.root, `${root}/shared`);
  const { warnings } = await inject(root, { targets: 'chrome 67' });
  expect([warnings, elsewhere.read()]).toEqual([
    [expect.stringContaining('shared is a link to a folder elsewhere')],
    { 'index.html': PAGE },
  ]);
});

it('reports its progress', async () => {
  const calls = [];
  await site(FILES).run({ onProgress: (...call) => calls.push(call.join(' ')) });
  expect(calls).toEqual(['a.html 0 3', 'b/index.html 1 3', 'w.js 2 3', 'a.html 0 2', 'b/index.html 1 2']);
});
