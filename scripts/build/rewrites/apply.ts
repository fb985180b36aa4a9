import { parse } from 'acorn';
import MagicString from 'magic-string';
import type { Rewrite } from './syntax';

export function applyRewrites(code: string, rewrites: Rewrite[]): string {
  const program = parse(code, { ecmaVersion: 2015, sourceType: 'module' });
  const output = new MagicString(code);
  for (const rewrite of rewrites) rewrite(program, output);
  return output.toString();
}
