import { simple } from 'acorn-walk';
import type { Rewrite } from './syntax';

/**
 * The source reads an optional parameter as `arguments[1]`, which keeps `length` right. A read past the end would
 * find Object.prototype's elements, and makes old V8 give up optimizing.
 */
export const guardArguments: Rewrite = (program, output) =>
  simple(program, {
    MemberExpression({ object, property, start, end }) {
      if (object.type === 'Identifier' && object.name === 'arguments' && property.type === 'Literal')
        output.update(start, end, `(arguments.length > ${property.raw} ? arguments[${property.raw}] : void 0)`);
    },
  });
