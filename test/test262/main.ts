import { Option, program } from 'commander';
import { esfill, recordOf } from '../../tools/src/catalog/catalog';
import { ENGINE_NAMES } from '../runners/catalog';
import { requireEngine } from '../runners/install';
import { bundle } from '../support/bundle';
import { requireCheckout } from '../support/checkout';
import { cutBuild } from '../support/cut';
import { read } from '../../scripts/shared/files';
import { coreJsImports } from '../support/peers';
import { execute, type Results } from './execute';
import { loadExpected } from './expected';
import { SCOPES } from './scopes';
import { cached, digest, selectTests, type Test } from './select';

const LIBRARIES = ['bare', 'esfill', 'core-js'];

const options = program
  .name('npm run test262 --')
  .description('Runs test262 from the checkout that TEST262 names.')
  .addOption(new Option('--engine <name>').choices(ENGINE_NAMES).default('node'))
  .addOption(new Option('--scope <name>').choices(Object.keys(SCOPES)).default('es2019'))
  .addOption(new Option('--libraries <names...>').choices(LIBRARIES).default(LIBRARIES))
  .option('--filter <pattern>', 'only the tests whose path matches')
  .option('--sample <n>', 'only every nth test', Number, 1)
  .option('--remove-natives', 'take the realm back to ES5 first')
  .option('--processes', 'on Node, a process for each test in place of a vm context')
  .option('--targets <query>', 'esfill as `esfill build` cuts it to these, which has to fail no more than the whole')
  .option('--modern', 'with --targets, the script in the syntax of ES2015 that a modern program gets')
  .option('--update', "bring the list of esfill's expected failures up to date")
  .parse()
  .opts();

const checkout = requireCheckout('TEST262', 'harness', 'a checkout of https://github.com/tc39/test262');

const scope = SCOPES[options.scope];
const candidates = await selectTests(checkout, scope);
const { reference: referenceName } = scope;
const reference: Results = referenceName
  ? await cached(digest(candidates, referenceName, process.version), () =>
      execute(requireEngine(referenceName), [], candidates, false)
    )
  : {};
const tests = candidates.tests
  .filter(({ path }) => !reference[path])
  .filter(({ path }, index) => index % options.sample === 0 && new RegExp(options.filter ?? '').test(path));
const suite = { ...candidates, tests };

async function scriptsOf(library: string): Promise<string[]> {
  if (library === 'bare') return [];
  if (library === 'core-js') return [await bundle(coreJsImports(scope.lastEdition))];
  if (options.targets)
    return [
      await cutBuild(options.targets, (id) => (recordOf(id).edition ?? Infinity) <= scope.lastEdition, options.modern),
    ];
  const optIn = esfill().features.filter(({ standalone, edition }) => standalone && edition! <= scope.lastEdition);
  return [read(scope.script), await bundle(optIn.map(({ id }) => `import 'esfill/auto/${id}';`).join(''))];
}

const engine = requireEngine(options.engine);
const results: Record<string, Results> = {};
for (const library of options.libraries) {
  const scripts = [
    ...(options.removeNatives ? [read('test/runners/remove-natives.js')] : []),
    ...(await scriptsOf(library)),
  ];
  const key = digest(
    suite,
    scripts,
    engine.name,
    process.version,
    options.processes,
    read('test/test262/execute.ts'),
    read('test/test262/realms.cjs')
  );
  results[library] = await cached(key, () => execute(engine, scripts, suite, !!options.processes));
}

const variant = [engine.name, options.scope, options.removeNatives && 'no-natives', options.processes && 'processes'];
const expected = loadExpected(variant.filter(Boolean).join('.'));
const causes: Record<string, number> = {};
for (const { path } of tests) {
  const message = results.esfill?.[path];
  if (!message) continue;
  const cause = expected.causeOf(path) ?? 'NEW';
  causes[cause] = (causes[cause] ?? 0) + 1;
  console.log(`${path} [${cause}${results.bare?.[path] === '' ? ', harm' : ''}] ${message.split('\n')[0]}`);
}

function row(list: Test[], counts: (test: Test, hasPassed: boolean) => boolean): Record<string, number> {
  const count = (library: string): number => list.filter((test) => counts(test, !results[library][test.path])).length;
  return {
    tests: list.length,
    ...Object.fromEntries(Object.keys(results).map((library) => [library, count(library)])),
  };
}

const passes = (list: Test[]): Record<string, number> => row(list, (_, hasPassed) => hasPassed);
const groups = [...new Set(tests.map(({ group }) => group))].sort();
console.log(`\n${engine.name}: esfill's failures by cause (docs/conformance.md)`, causes);
console.table({
  ...Object.fromEntries(groups.map((name) => [name, passes(tests.filter(({ group }) => group === name))])),
  'all passes': passes(tests),
  'behaviour failures': row(
    tests.filter(({ isShape }) => !isShape),
    (_, hasPassed) => !hasPassed
  ),
  ...(results.bare && { harm: row(tests, ({ path }, hasPassed) => !hasPassed && !results.bare[path]) }),
});

for (const path of expected.surprises(results.esfill ?? {})) {
  console.error(`${results.esfill[path] ? 'New failure' : 'Unexpected pass'}: ${path}`);
  if (!options.update && (results.esfill[path] || !options.targets)) process.exitCode = 1;
}
if (options.update && results.esfill) expected.update(results.esfill);
