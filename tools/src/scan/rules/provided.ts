// Finds the gaps that a file fills itself, as a polyfill does.
import { builtInGap } from '../../gaps/gaps';
import { isAssigned } from '../../syntax/accesses';
import { callTaking } from '../../syntax/calls';
import type { Node } from '../../syntax/tree';
import { memberPath } from '../references';
import type { Context } from './context';

/** The names that `Object.defineProperty(owner, …)` and similar calls define on the owner at `end`. */
function namesDefinedOn({ file }: Context, end: Node): (string | undefined)[] {
  const call = callTaking(end);
  if (!call || call.arguments[0] !== end || !call.arguments[1]) return [];
  const keys = file.keysOf(call.arguments[1]);
  // Polyfills often have a helper of their own for this, with the name as its second argument.
  if (!keys) return call.arguments.length > 2 ? [file.textOf(call.arguments[1])] : [];
  return /^Object\.(assign|defineProperties)$/.test(file.globalPathOf(file.valueOf(call.callee)) ?? '') ? keys : [];
}

export function findProvided(context: Context): void {
  const { file, references, guards, startUp, found } = context;

  function provide(name: string, place?: Node): void {
    // A new global brings its own constructor.
    for (const each of [name, `${name}()`].filter(builtInGap)) {
      found.provides.add(each);
      startUp.notePolyfill(each, place);
    }
  }

  for (const name of file.variables.globalWrites) provide(name);
  for (const { name, path, node, ends, isGuess } of references.all) {
    // `api.fetch = …` counts as a polyfill only if the file first tests whether `fetch` exists.
    if (isAssigned(node) && (!isGuess || guards.isChecked(name))) provide(name, node);
    for (const end of isGuess ? [] : ends)
      for (const key of namesDefinedOn(context, end)) if (key) provide(memberPath(path, key), end);
  }
}
