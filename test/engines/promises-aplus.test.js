import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { installed, ROOT } from '../../scripts/shared/files';

const ADAPTER = `
  delete globalThis.Promise;
  const Own = require('esfill/pony/promise/constructor').default;
  if (!Own.runJobs) throw new Error('this is not the Promise of esfill');
  process.on('unhandledRejection', () => {});
  const deferred = () => {
    const result = {};
    result.promise = new Own((resolve, reject) => Object.assign(result, { resolve, reject }));
    return result;
  };
  require(${JSON.stringify(installed('promises-aplus-tests'))})({ deferred }, { reporter: 'dot', timeout: 5000 }, (error) => process.exit(error ? 1 : 0));`;

it('passes the Promises/A+ suite', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', ADAPTER], { cwd: ROOT });
  expect(stdout).toContain('872 passing');
});
