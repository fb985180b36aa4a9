import { simple } from 'acorn-walk';
import type { Rewrite } from './syntax';

/**
 * V8 3 calls a method of a string far faster if the function was in the old generation when it was installed. It
 * puts one there whose literal is assigned to a property.
 */
export const tenureStringMethods: Rewrite = (program, output) =>
  simple(program, {
    FunctionDeclaration({ id, start, end }) {
      if (new RegExp(`String.prototype; }, [^,]+, ${id!.name}\\b`).test(output.original))
        output.prependRight(start, `var ${id!.name} = {}.t = `).appendLeft(end, ';');
    },
  });
