import { simple } from 'acorn-walk';
import type { Rewrite } from './syntax';

/**
 * Writes `false` for each build flag, because esbuild keeps both branches of an imported constant. The comment marks the
 * place for the tools, which put the flag back.
 */
export const inlineFlags: Rewrite = (program, output) => {
  const flags = new Set<string>();
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration' || !/\/assumptions(\.mjs)?$/.test(String(node.source.value))) continue;
    for (const { local } of node.specifiers) flags.add(local.name);
    output.remove(node.start, node.end);
  }
  simple(program, {
    Identifier({ name, start, end }) {
      if (flags.has(name)) output.update(start, end, `/* ${name} */ false`);
    },
  });
};
