import type { Rewrite } from './syntax';

/** An ES module names the files that it imports in full. */
export const addExtensions: Rewrite = (program, output) => {
  for (const statement of program.body)
    if ('source' in statement && statement.source) output.appendLeft(statement.source.end - 1, '.mjs');
};
