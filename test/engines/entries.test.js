import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/shared/files';
import { onEngines } from '../support/engines';

onEngines(['node-0.10'], (engine) => {
  const run = async (code) => (await promisify(execFile)(engine.path, ['-p', code], { cwd: ROOT })).stdout.trim();

  it('an edition stops where it should', async () => {
    const check =
      '[typeof Map, typeof [].includes, typeof [].flat, typeof [].at, typeof "".normalize].map(function (type) { return +(type === "function"); }).join("")';
    const results = await Promise.all(
      ['es2015', 'es2016', 'es2019', 'index'].map((entry) => run(`require('./auto/${entry}'); ${check}`))
    );
    expect(results).toEqual(['10000', '11000', '11100', '11110']);
  });

  it('the plain script keeps the names of functions', async () => {
    const names =
      '[[].includes, "".includes, Map, Map.prototype.has, Promise, Int8Array, RangeError, Number].map(function (f) { return f.name; }).join()';
    expect(await run(`require('./dist/esfill.min.js'); ${names}`)).toBe(
      'includes,includes,Map,has,Promise,Int8Array,RangeError,Number'
    );
  });

  it('an error names the method and the cause', async () => {
    const messages = await run(
      `require('./auto'); [function () { [].flatMap(1); }, function () { 'a'.repeat(-1); }, function () { new Map([1]); }].map(function (f) { try { f(); } catch (error) { return error; } }).join('\\n')`
    );
    expect(messages.split('\n')).toEqual([
      'TypeError: Array.prototype.flatMap: the mapper is not a function',
      'RangeError: String.prototype.repeat: the count is negative or infinite',
      'TypeError: Map: an entry is not an object',
    ]);
  });
});
