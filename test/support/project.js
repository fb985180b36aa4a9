import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { fromRoot } from '../../scripts/shared/files';

// Without the settings that `npm test` passes down, which point at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)|^NODE_PATH$/.test(name)
  )
);

/** A folder outside the checkout that goes when the test file ends. */
export function temporaryProject() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'esfill project ')));
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  const project = {
    path: (...parts) => join(root, ...parts),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(project.path(name)), { recursive: true });
        writeFileSync(project.path(name), content);
      }
    },
    attempt: (file, args, cwd = root) =>
      new Promise((resolve) =>
        execFile(file, args, { cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
          resolve({ status: error?.code ?? 0, stdout, stderr })
        )
      ),
    async run(file, args, cwd) {
      const { status, stdout, stderr } = await project.attempt(file, args, cwd);
      if (status) throw new Error(`${file} ${args.join(' ').slice(0, 200)} failed:\n${stdout}${stderr}`);
      return stdout.trim();
    },
    /** Packs a package of this checkout as it is built now, and returns the tarball. */
    async pack(folder) {
      const output = await project.run(
        'npm',
        ['pack', '--ignore-scripts', '--silent', '--pack-destination', root],
        fromRoot(folder)
      );
      return project.path(output.split('\n').at(-1));
    },
    install(...specs) {
      project.write({ 'package.json': '{ "private": true }' });
      return project.run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs]);
    },
  };
  return project;
}
