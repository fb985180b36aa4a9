import { minify } from 'terser';
import { bundleProgram } from '../shared/bundle';
import { read, write } from '../shared/files';
import { runTool } from './run-tool';

await runTool('tsup/dist/cli-default.js', [], 'tools');

const { code } = await minify(await bundleProgram("import './tools/src/report/page.js';"), {
  ecma: 5,
  format: { ascii_only: true },
});
write(
  'tools/dist/report.html',
  read('tools/src/report/page.html').replace('SCRIPT;', () => code!)
);

// Configurations are often CommonJS, and expect the plugin itself rather than a module around it.
for (const [subpath, { require: file }] of Object.entries<{ require?: string }>(
  JSON.parse(read('tools/package.json')).exports
)) {
  if (!file) continue;
  write(
    `tools/${file}`,
    `module.exports = require('${subpath}.js').default;\nmodule.exports.default = module.exports;\n`
  );
  write(
    `tools/${file.replace(/cjs$/, 'd.cts')}`,
    `type Export = typeof import('${subpath}.js', { with: { 'resolution-mode': 'import' } }).default;\ndeclare const esfill: Export & { default: Export };\nexport = esfill;\n`
  );
}
