// The option `polyfills`: the modules that a team supplies for gaps of its choice.
import { UsageError } from '../util/errors';
import { type Bundle, bundle } from './bundle';

/** A module may install the polyfill itself, or export it. Either way, it runs only where the name is missing. */
function entryFor(gap: string, modules: string[]): string {
  const load = `[${modules.map((module) => `require(${JSON.stringify(module)})`)}]`;
  // A constructor or an option cannot be tested by its name, so the module has to decide.
  if (gap.includes('(')) return `${load};`;
  const path = gap.split('.');
  const key = JSON.stringify(path.pop());
  return `
    function findOwner() {
      return ${JSON.stringify(path)}.reduce(function (owner, name) { return owner && owner[name]; }, self);
    }
    function isMissing() {
      var owner = findOwner();
      // A getter may throw on its prototype, so it is not called.
      return !owner || !((Object.getOwnPropertyDescriptor(owner, ${key}) || {}).get || owner[${key}]);
    }
    if (isMissing()) ${load}.forEach(function (exported) {
      var value = exported && (exported[${key}] || exported.default || (typeof exported === 'function' && exported));
      if (value && (typeof value === 'function' || exported[${key}]) && isMissing()) findOwner()[${key}] = value;
    });`;
}

/** The modules are looked for from each of `folders` in turn. */
export function bundleCustomPolyfill(gap: string, modules: string[], folders: string[]): Bundle {
  const errors = [];
  for (const folder of folders) {
    try {
      return bundle(entryFor(gap, modules), folder);
    } catch (error) {
      errors.push((error as Error).message);
    }
  }
  throw new UsageError(`the polyfill of ${gap} cannot be bundled: ${errors[0]}`);
}
