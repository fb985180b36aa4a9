import { readdirSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { minify } from 'terser';
import ts from 'typescript-es5';
import { fromRoot, read, write } from '../shared/files';
import { writeCompiledNeeds } from './compiled-needs';
import { buildCompiler } from './compiler';
import { lines } from './entry-files';
import { buildModuleRuntime } from './module-runtime';
import { runTool } from './run-tool';
import { buildWebApis, LIBRARY_CREDIT, WEB_API_PACKAGES } from './web-apis';

/** esbuild cannot lower to ES5. */
const toES5 = (code: string): string =>
  ts.transpileModule(code, { compilerOptions: { target: ts.ScriptTarget.ES5, module: ts.ModuleKind.ESNext } })
    .outputText;

await runTool('tsup/dist/cli-default.js', [], 'tools');

// The packages that are bundled keep their licences.
const METAFILE = 'tools/dist/metafile-esm.json';
const bundled = [...Object.keys(JSON.parse(read(METAFILE)).inputs), ...(await buildCompiler())].flatMap(
  (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []
);
const notices = [
  ...new Set([...bundled, ...[...WEB_API_PACKAGES, 'systemjs'].map((name) => `../node_modules/${name}`)]),
]
  .sort()
  .map((folder) => {
    const licence = readdirSync(fromRoot('tools', folder)).find((name) => /^licen[cs]e/i.test(name));
    const text = licence
      ? read(`tools/${folder}/${licence}`)
      : `${JSON.parse(read(`tools/${folder}/package.json`)).license} License`;
    return `${folder.split('node_modules/').at(-1)}\n\n${text.trim()}\n`;
  });
write(
  'tools/dist/THIRD-PARTY-LICENSES.txt',
  [...notices, `The modules of ${WEB_API_PACKAGES[0]} have code from ${LIBRARY_CREDIT}.\n`].join('\n\n')
);
rmSync(fromRoot(METAFILE));

const { outputFiles } = buildSync({
  entryPoints: [fromRoot('tools/src/report/page.js')],
  bundle: true,
  write: false,
  tsconfigRaw: {},
});
const { code } = await minify(toES5(outputFiles[0].text), {
  ecma: 5,
  format: { ascii_only: true },
});
write(
  'tools/dist/report.html',
  read('tools/src/report/page.html').replace('SCRIPT;', () => code!)
);

writeCompiledNeeds();
write('tools/dist/web-apis.json', await buildWebApis(toES5));
write('tools/dist/module-runtime.json', await buildModuleRuntime(toES5));

// A bundler that imports the page gives its address or its text.
write('tools/dist/report.d.cts', 'declare const page: string;\nexport = page;\n');

const AS_MODULE = "{ 'resolution-mode': 'import' }";
write('tools/dist/index.cjs', "module.exports = require('./index.js');\n");
write(
  'tools/dist/index.d.cts',
  lines([
    `export type * from './index.js' with ${AS_MODULE};`,
    `type Api = typeof import('./index.js', { with: ${AS_MODULE} });`,
    ...Object.keys(await import(pathToFileURL(fromRoot('tools/dist/index.js')).href)).map(
      (name) => `export declare const ${name}: Api['${name}'];`
    ),
    "export type UsageError = InstanceType<Api['UsageError']>;",
  ])
);

// Configuration files are often CommonJS, and expect `require` to return the plugin itself.
for (const [subpath, { require: file }] of Object.entries<{ require?: string }>(
  JSON.parse(read('tools/package.json')).exports
)) {
  if (!file || subpath === '.') continue;
  write(
    `tools/${file}`,
    `module.exports = require('${subpath}.js').default;\nmodule.exports.default = module.exports;\n`
  );
  write(
    `tools/${file.replace(/cjs$/, 'd.cts')}`,
    `type Export = typeof import('${subpath}.js', { with: ${AS_MODULE} }).default;\ndeclare const esfill: Export & { default: Export };\nexport = esfill;\n`
  );
}
