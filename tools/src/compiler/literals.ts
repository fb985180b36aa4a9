// An engine refuses a whole file for one literal that it does not know. As a call, the literal fails only when it is
// reached, and a polyfill can serve it.
import { type NodePath, type PluginObj, types as t } from '@babel/core';
import type { Job } from '../lower/job';
import { regExpSyntax } from '../syntax/regexp';

function callOfGlobal(path: NodePath, name: string, args: string[]): [t.Identifier, t.Expression[]] {
  if (path.scope.getBinding(name)) path.scope.rename(name);
  return [t.identifier(name), args.map((text) => t.stringLiteral(text))];
}

export const literals = ({ plan }: Job): PluginObj => ({
  visitor: {
    BigIntLiteral(path) {
      if (!plan.lacking.includes('bigint-literal')) return;
      const digits = BigInt(path.node.value).toString();
      const isKey = path.key === 'key' && !(path.parent as t.ObjectProperty).computed;
      path.replaceWith(isKey ? t.stringLiteral(digits) : t.callExpression(...callOfGlobal(path, 'BigInt', [digits])));
    },
    RegExpLiteral: {
      // Babel has rewritten what it can by now.
      exit(path) {
        const { pattern, flags } = path.node;
        if (regExpSyntax(pattern, flags).some((name) => plan.lacking.includes(name)))
          path.replaceWith(t.newExpression(...callOfGlobal(path, 'RegExp', [pattern, flags])));
      },
    },
  },
});
