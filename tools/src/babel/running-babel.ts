// The build bundles Babel's helper for polyfill providers, because depending on it would install all of Babel in every
// project. This module replaces the helper's import of @babel/core with the Babel that is running the plugin.
import type * as Babel from '@babel/core';

let running: typeof Babel;

export function setRunningBabel(api: object): void {
  running = api as typeof Babel;
}

/** The helper reads these when it loads, which is before Babel has called the plugin. */
const later = (part: 'types' | 'template'): object =>
  new Proxy({}, { get: (_, key) => Reflect.get(running[part], key) });

export default { types: later('types'), template: later('template') };
