// An engine refuses a whole file for one literal that it does not know. As a call, the literal fails only when it is
// reached, and a polyfill can serve it.
import { type NodePath, type PluginObj, types as t } from '@babel/core';
import type { Job } from '../lower/job';
import { ONLY_BY_COMPILER, ONLY_BY_POLYFILL, regExpSyntax } from '../syntax/regexp';

function callOfGlobal(path: NodePath, name: string, args: string[]): [t.Identifier, t.Expression[]] {
  if (path.scope.getBinding(name)) path.scope.rename(name);
  return [t.identifier(name), args.map((text) => t.stringLiteral(text))];
}

export function literals({ plan, code }: Job): PluginObj {
  // Babel's ES5 for the flag `u` means something else once a program passes its `source` back to RegExp with that flag.
  const mayReuseSource = /\.source\b/.test(code) && code.includes('RegExp');
  const leftToPolyfills = [...ONLY_BY_POLYFILL, ...(mayReuseSource ? ['unicode-regex'] : [])];

  function toCall(path: NodePath<t.RegExpLiteral>, isDue: (lacking: string[]) => boolean): void {
    const { pattern, flags } = path.node;
    if (isDue(regExpSyntax(pattern, flags).filter((name) => plan.lacking.includes(name))))
      path.replaceWith(t.newExpression(...callOfGlobal(path, 'RegExp', [pattern, flags])));
  }

  return {
    visitor: {
      BigIntLiteral(path) {
        if (!plan.lacking.includes('bigint-literal')) return;
        const digits = BigInt(path.node.value).toString();
        const isKey = path.key === 'key' && !(path.parent as t.ObjectProperty).computed;
        path.replaceWith(isKey ? t.stringLiteral(digits) : t.callExpression(...callOfGlobal(path, 'BigInt', [digits])));
      },
      RegExpLiteral: {
        // One that will be emulated anyway keeps its text, which is shorter than Babel's.
        enter: (path) =>
          toCall(
            path,
            (lacking) =>
              lacking.some((name) => leftToPolyfills.includes(name)) &&
              !lacking.some((name) => ONLY_BY_COMPILER.includes(name))
          ),
        // Babel has rewritten what it can by now.
        exit: (path) => toCall(path, (lacking) => lacking.length > 0),
      },
    },
  };
}
