import MagicString from 'magic-string';
import { parse, runtimeNodes } from '../scan/parse';

/** Declares each `function () { return Array.prototype; }`, which features are defined with, once. */
export function shareOwners(code: string): MagicString {
  const output = new MagicString(code);
  const owners = new Map<string, string>();
  for (const node of runtimeNodes(parse(code, 'script.js'))) {
    const findOwner = node.callee?.name === 'defineFeature' ? node.arguments[0] : undefined;
    const text = findOwner && code.slice(findOwner.start, findOwner.end);
    const path = text && /^function\(\) \{\s*return ([\w.]+);\s*\}$/.exec(text)?.[1];
    if (!path) continue;
    const name = `esfillOwner_${path.replaceAll('.', '_')}`;
    if (!owners.has(name)) owners.set(name, `function ${name}() { return ${path}; }`);
    output.update(findOwner.start, findOwner.end, name);
  }
  return output.appendLeft(code.lastIndexOf('})(function'), [...owners.values()].join('\n'));
}
