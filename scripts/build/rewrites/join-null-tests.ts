import { simple } from 'acorn-walk';
import type { Rewrite } from './syntax';

/** TypeScript lowers `?.` and `??` to separate tests for null and undefined, which matters only for `document.all`. */
export const joinNullTests: Rewrite = (program, output) =>
  simple(program, {
    LogicalExpression({ left, right }) {
      if (left.type !== 'BinaryExpression' || right.type !== 'BinaryExpression') return;
      const subject = left.left.type === 'AssignmentExpression' ? left.left.left : left.left;
      const name = output.original.slice(subject.start, subject.end);
      const start = left.right.start - '=== '.length;
      const test = output.original.slice(start, right.end);
      if (test === `=== null || ${name} === void 0` || test === `!== null && ${name} !== void 0`)
        output.update(start, right.end, `${test.slice(0, 2)} null`);
    },
  });
