import { expect, it } from 'vitest';
import { neverRun } from '../support/ledger';

const ran = (...path) => ({ path, hasRun: true });
const skipped = (...path) => ({ path, hasRun: false });

it.each([
  ['a test that one project skips and the other runs', [skipped('a', 'x'), ran('a', 'x')], []],
  ['a suite that one project skips and the other runs', [skipped('a', 'mujs'), ran('a', 'mujs', 'x')], []],
  ['a test that says why it cannot run', [{ ...skipped('a', 'x'), reason: 'MuJS has no names' }], []],
  ['a suite that both skip', [ran('a', 'node', 'x'), skipped('a', 'node-4'), skipped('a', 'node-4')], ['a > node-4']],
  ['a file that no project has', [ran('b', 'x')], ['a']],
])('the ledger judges %s', (_, entries, missed) => expect(neverRun(entries, ['a'])).toEqual(missed));
