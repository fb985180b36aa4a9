import { expect, it } from 'vitest';
import { fromRoot } from '../../scripts/shared/files';
import { temporaryProject } from '../support/project';

const project = temporaryProject();

it("the watch mode runs one feature's cases, from its source", async () => {
  const output = await project.run('npm', ['run', '-s', 'watch', '--', 'array/flat', '--once'], fromRoot());
  expect(output).toMatch(/^(passed .*\n?)+$/);
});
