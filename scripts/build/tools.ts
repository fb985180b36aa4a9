import { minify } from 'terser';
import { bundle } from '../shared/bundle';
import { read, write } from '../shared/files';
import { runTool } from './run-tool';

await runTool('tsup/dist/cli-default.js', [], 'tools');

const { code } = await minify(await bundle(read('tools/src/report/page.js')), {
  ecma: 5,
  format: { ascii_only: true },
});
write(
  'tools/dist/report.html',
  read('tools/src/report/page.html').replace('SCRIPT;', () => code!)
);
