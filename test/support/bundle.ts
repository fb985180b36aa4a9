import { build, type BuildOptions, type Plugin } from 'esbuild';
import ts from 'typescript-es5';
import { ROOT, TESTS } from '../../scripts/shared/files';

/** Lowers syntax to ES5 as an application's build would. */
export function lowerToES5(code: string, options: ts.CompilerOptions = {}, fileName = 'input.js'): string {
  const compilerOptions = {
    target: ts.ScriptTarget.ES5,
    module: ts.ModuleKind.ESNext,
    downlevelIteration: true,
    ...options,
  };
  return ts.transpileModule(code, { compilerOptions, fileName }).outputText;
}

const OPTIONS = {
  nodePaths: [`${TESTS}/node_modules`],
  bundle: true,
  write: false,
  format: 'iife',
  mainFields: ['browser', 'module', 'main'],
  tsconfigRaw: {},
  logLevel: 'silent',
} satisfies BuildOptions;

/** Bundles a module, given as text, into one script. `esfill` is the built package. */
export async function bundle(contents: string, plugins: Plugin[] = [], target = 'es5'): Promise<string> {
  return (await build({ ...OPTIONS, stdin: { contents, resolveDir: ROOT }, target, plugins })).outputFiles[0].text;
}

/** Bundles each module into a script of its own. One build for all reads each of esfill's files only once. */
export async function bundleEach(modules: string[]): Promise<string[]> {
  const fromText: Plugin = {
    name: 'from-text',
    setup(plugin) {
      plugin.onResolve({ filter: /^text-\d+$/ }, ({ path }) => ({ path, namespace: 'text' }));
      plugin.onLoad({ filter: /./, namespace: 'text' }, ({ path }) => ({
        contents: modules[+path.slice(5)],
        resolveDir: ROOT,
      }));
    },
  };
  const entryPoints = modules.map((_, index) => `text-${index}`);
  const { outputFiles } = await build({ ...OPTIONS, entryPoints, outdir: 'out', target: 'es5', plugins: [fromText] });
  return entryPoints.map((name) => outputFiles.find(({ path }) => path.endsWith(`${name}.js`))!.text);
}

const withTslib: Plugin = {
  name: 'lower-with-tslib',
  setup(plugin) {
    plugin.onLoad({ filter: /\.(m?js|ts)$/ }, ({ path }) => {
      if (/[\\/]tslib[\\/]/.test(path) || /^(auto|pony|dist|detect)\b/.test(path.slice(ROOT.length + 1)))
        return undefined;
      const source = ts.sys.readFile(path)!;
      // Helpers are imported by ES modules; importing them would turn CommonJS into one.
      const isModule = ts.isExternalModule(ts.createSourceFile(path, source, ts.ScriptTarget.Latest));
      return {
        contents: lowerToES5(source, { importHelpers: isModule }, path.endsWith('.ts') ? 'input.ts' : undefined),
      };
    });
  },
};

/** Bundles modern code, npm packages and all, and lowers it with TypeScript and tslib. */
export function bundleProgram(contents: string): Promise<string> {
  return bundle(contents, [withTslib]);
}
