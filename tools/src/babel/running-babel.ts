// The build bundles Babel's helper for polyfill providers, because installing it would bring all of Babel into every
// project. This stands in for its import of @babel/core, and gives it the Babel that is running the plugin.
import type * as Babel from '@babel/core';

let running: typeof Babel;

export function setRunningBabel(api: object): void {
  running = api as typeof Babel;
}

/** The helper takes these when it loads, which is before any Babel has called the plugin. */
const later = (part: 'types' | 'template'): object =>
  new Proxy({}, { get: (_, key) => Reflect.get(running[part], key) });

export default { types: later('types'), template: later('template') };
