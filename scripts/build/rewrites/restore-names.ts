import { simple } from 'acorn-walk';
import { isFunctionName } from '../function-names';
import { contains, type Rewrite } from './syntax';

/** Gives functions back the names that they have in the source. ES5 engines take `name` from there alone. */
export const restoreNames: Rewrite = (program, output) =>
  simple(program, {
    // esbuild renames a function that shadows a global, as `Promise` does, to `Promise2`.
    Function({ id, type, start, end }) {
      const name = id?.name.slice(0, -1);
      if (!id || !/\d$/.test(id.name) || isFunctionName(id.name) || !isFunctionName(name!)) return;
      output.update(id.start, id.end, name!);
      if (type === 'FunctionDeclaration') output.prependRight(start, `var ${id.name} = `).appendLeft(end, ';');
    },
    // Lowering leaves a shorthand method without its name.
    Property({ key, value }) {
      if (key.type !== 'Identifier' || value.type !== 'FunctionExpression' || value.id || !isFunctionName(key.name))
        return;
      const wouldShadow = contains(value, (node) => node.type === 'Identifier' && node.name === key.name);
      if (output.original.startsWith('function', value.start) && !wouldShadow)
        output.appendLeft(value.start + 'function '.length, key.name);
    },
  });
