import { expect } from 'vitest';
import { read } from '../../scripts/shared/files';

/** The `@example` of each ponyfill of a feature, as its code and the value that it expects. */
export function examplesOf(id) {
  const examples = read(`src/builtins/${id}.ts`).matchAll(/@example (.*); \/\/ (?:resolves to )?(.*)/g);
  return Array.from(examples, ([, code, expected]) => [code, expected]);
}

/** The blocks of code in a page, with a list's indentation taken off. */
export function blocksOf(page, language) {
  return [...read(page).matchAll(new RegExp(`^( *)\`\`\`${language}\\n([^]*?) *\`\`\``, 'gm'))].map(
    ([, indent, code]) => code.replace(new RegExp(`^${indent}`, 'gm'), '')
  );
}

/** Runs an example as a module, and holds it to what its comments say. */
export async function runExample(project, code, cwd) {
  const checked = code.replace(/^(?!import|const)(\S.*); \/\/ ([['\d{tf].*)$/gm, 'assert.deepStrictEqual($1, $2);');
  const args = ['--input-type=module', '-e', `import assert from 'node:assert';\n${checked}`];
  const { stderr, status } = await project.attempt(process.execPath, args, cwd);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
}
