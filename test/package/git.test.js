import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/shared/files';
import { blocksOf, runExample } from '../support/examples';
import { temporaryProject } from '../support/project';

const project = temporaryProject();

it('installs from a git URL, which builds it', { timeout: 400_000 }, async () => {
  await project.install(`git+file://${ROOT}`);
  expect(
    await project.run(process.execPath, ['-p', "require('esfill/auto'); require('esfill').arrayFlat([[7]])[0]"])
  ).toBe('7');
  for (const code of blocksOf('README.md', 'js').filter((block) => !block.includes('esfill-tools')))
    await runExample(project, code);
});
