// The three scripts that a page gets if some target cannot run its modules:
// - The starter is a small classic script that runs first.
// - The check is a module that has all the syntax of modules which the page has. The page's entries import it. If it runs,
//   they do too, and it tells the starter so.
// - The loader runs the modules' copies. The starter fetches it if the check has not run when the page is parsed.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { toolsRoot } from '../catalog/catalog';
import { MODULES_GLOBAL } from '../lower/job';
import { NAME_PLACEHOLDER, type PageScripts, singleScript, withHashedNames } from '../script/files';
import { once } from '../util/collections';

const built = once((): Record<'starter' | 'loader', string> =>
  createRequire(import.meta.url)(join(toolsRoot(), 'dist/module-runtime.json'))
);

/** The loader comes with the starter, which finds it beside itself. */
export const starterScripts = once((): PageScripts =>
  withHashedNames(built().starter.replace('LOADER_NAME', `"${NAME_PLACEHOLDER}-0.js"`), [built().loader])
);

/** The built-ins that the starter and the loader cannot do without, as code for the scan. */
export const USES_OF_LOADER = 'new Promise(f).catch(f); Promise.resolve(); Promise.all([]);';

const IMPORTER = String.raw`function (url, base, options) { url = /^\.{0,2}\//.test(url) ? new URL(url, base).href : url; return IMPORT }`;

/** By the gap's name, a statement that fails in a browser which has that gap. */
const CHECKS: Record<string, string> = {
  'dynamic-import': '',
  'import-options': '',
  'import-meta': 'import.meta;',
  'top-level-await': 'if (!self) await 0;',
  'module-string-names': 'var a; export { a as "a" };',
  'import-maps': 'if (self.document && !HTMLScriptElement.supports("importmap")) throw Error("No import maps");',
};

/** The gaps that a module's copy does not have. */
export const GAPS_OF_MODULES = ['module-scripts', ...Object.keys(CHECKS)];

export function checkFor(gaps: string[]): PageScripts {
  const call = gaps.includes('import-options') ? 'import(url, options)' : 'import(url)';
  const importer = gaps.includes('dynamic-import') ? IMPORTER.replace('IMPORT', call) : 'function () {}';
  const checks = Object.keys(CHECKS).flatMap((name) => (gaps.includes(name) && CHECKS[name]) || []);
  return singleScript([...checks, `self.${MODULES_GLOBAL} && ${MODULES_GLOBAL}.start(${importer});`].join('\n'));
}
