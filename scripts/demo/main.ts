import { requireEngine } from '../../test/runners/install';
import { runScripts } from '../../test/runners/run';
import { bundle, bundleProgram } from '../../test/support/bundle';

const PROGRAM = { file: './test/demo/query.js', package: 'query-string' };
const ENGINES = ['node-8', 'node-0.10', 'hermes', 'safari-12', 'duktape', 'phantomjs'] as const;

const indented = (text: string): string => text.trim().replace(/^/gm, '    ');

const program = await bundleProgram(`import '${PROGRAM.file}';`);
const esfill = await bundle("import 'esfill/auto';");
const { output: expected } = await runScripts(requireEngine('node'), [program]);
console.log(
  `${PROGRAM.file} uses ${PROGRAM.package} from npm. TypeScript has lowered both to ES5.\n\nNode ${process.versions.node}:\n${indented(expected)}`
);

for (const name of ENGINES) {
  let engine;
  try {
    engine = requireEngine(name);
  } catch (error) {
    console.log(`\n${(error as Error).message}`);
    continue;
  }
  const bare = await runScripts(engine, [program]);
  const { output } = await runScripts(engine, [esfill, program]);
  console.log(`\n${name}, bare:\n${indented(/^\w*Error.*/m.exec(bare.output)?.[0] ?? bare.output)}`);
  console.log(
    `${name}, with esfill/auto (${output === expected ? 'the same as' : 'NOT the same as'} current Node):\n${indented(output)}`
  );
  if (output !== expected) process.exitCode = 1;
}
