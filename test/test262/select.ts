import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MagicString from 'magic-string';
import { parse } from 'yaml';
import { parse as parseScript } from '../../tools/src/syntax/parse';
import { runtimeNodes } from '../../tools/src/syntax/tree';
import { lowerToES5 } from '../support/bundle';
import { fromRoot, read, write } from '../../scripts/shared/files';
import type { Scope } from './scopes';

export interface Test {
  path: string;
  group: string;
  isAsync: boolean;
  isShape: boolean;
  /** Names of harness files. */
  includes: string[];
  code: string;
}

export interface Suite {
  tests: Test[];
  harness: Record<string, string>;
}

export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

/** Keeps a slow result under .cache/, by a key that covers all that it depends on. */
export async function cached<T>(key: string, compute: () => T | Promise<T>): Promise<T> {
  const file = `.cache/test262/${key}.json`;
  if (!existsSync(fromRoot(file))) write(file, JSON.stringify(await compute()));
  return JSON.parse(read(file));
}

/** As the option `lower` does, makes a call of each literal that needs the emulated kinds of syntax. */
function withCalls(source: string): string {
  const output = new MagicString(source);
  for (const node of /\/[a-z]*[du]|\(\?</.test(source) ? runtimeNodes(parseScript(source, 'test.js')) : []) {
    if (!('regex' in node)) continue;
    const { pattern, flags } = node.regex;
    if (/[du]/.test(flags) || /\(\?<[=!]/.test(pattern))
      output.update(node.start, node.end, `new RegExp(${JSON.stringify(pattern)}, '${flags}')`);
  }
  return output.toString();
}

function toTest(path: string, group: string, source: string, scope: Scope): Test[] {
  const { features = [], flags = [], includes = [], negative } = parse(/\/\*---([^]*?)---\*\//.exec(source)![1]);
  if (negative || !scope.admits(features)) return [];
  const isAsync = flags.includes('async');
  const code =
    (flags.includes('onlyStrict') ? '"use strict";\n' : '') + lowerToES5(withCalls(source), { removeComments: true });
  return [
    {
      path,
      group,
      isAsync,
      isShape: /\/(name|length|not-a-constructor)\.js$/.test(path),
      includes: ['assert.js', 'sta.js', ...includes],
      code,
    },
  ];
}

/** The tests of a scope, lowered to ES5, before they are filtered on the reference engine. */
export function selectTests(checkout: string, scope: Scope): Promise<Suite> {
  const files = ['built-ins', 'annexB/built-ins', 'language/literals/regexp']
    .flatMap((folder) =>
      readdirSync(join(checkout, 'test', folder), { recursive: true, encoding: 'utf8' }).map(
        (file) => `${folder}/${file}`
      )
    )
    .filter((path) => path.endsWith('.js') && !scope.skip.test(path))
    .sort()
    .flatMap((path) => {
      const group = Object.keys(scope.groups).find((name) =>
        scope.groups[name].some((pattern) => new RegExp(`^${pattern}`).test(path))
      );
      return group ? [{ path, group, source: readFileSync(join(checkout, 'test', path), 'utf8') }] : [];
    });

  return cached(digest(files, read('test/test262/scopes.ts')), () => {
    const tests = files.flatMap(({ path, group, source }) => toTest(path, group, source, scope));
    const names = [...new Set(tests.flatMap((test) => test.includes))];
    const lowered = (name: string): string =>
      lowerToES5(readFileSync(join(checkout, 'harness', name), 'utf8'), { removeComments: true });
    return { tests, harness: Object.fromEntries(names.map((name) => [name, lowered(name)])) };
  });
}
