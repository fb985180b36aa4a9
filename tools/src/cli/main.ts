import { constants } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { closest } from 'fastest-levenshtein';
import { version } from '../../package.json';
import { expandNames } from '../catalog/catalog';
import { isStdout, refuseToOverwrite, writeScript } from '../commands/build';
import { findFiles } from '../commands/find-files';
import { builtInGap } from '../gaps/gaps';
import { inject } from '../inject/inject';
import { featuresLacking, summarizeTargets } from '../targets/targets';
import { UsageError } from '../util/errors';
import { webApiFor } from '../web-apis/table';
import { explain } from '../why/explain';
import { formatEveryUse, formatExplanation } from '../why/format';
import { columns, formatFeatures, formatInjection, formatUnsupported, formatVerdict } from './format';
import { ProgressLine } from './progress';
import { notify, projectOf, scan, selectionOf } from './scanning';

/** Exit code 1 is reserved for a failed `--check`. */
const BAD_INPUT = 2;

const program = new Command('esfill')
  .description('Ships only the polyfills that your targets lack and your code uses.')
  .version(version);

/** Commander's own message takes two lines, and often suggests nothing. */
function configure(command: Command): Command {
  function withNearest(message: string): string {
    const [, kind, name] = /unknown (option|command) '(.*)'/.exec(message) ?? [];
    const valid =
      kind === 'option'
        ? [...command.options.map(({ long }) => long!), '--help']
        : command.commands.map((child) => child.name());
    return message.trim().replace(/^error/, 'esfill') + (kind ? `; the nearest is '${closest(name, valid)}'\n` : '\n');
  }
  return command
    .showSuggestionAfterError(false)
    .configureOutput({ outputError: (message, write) => write(withNearest(message)) })
    .exitOverride(({ exitCode }) => process.exit(exitCode && BAD_INPUT));
}

function subcommand(usage: string, description: string): Command {
  return configure(program.command(usage))
    .description(description)
    .option(
      '-t, --targets <query>',
      "a browserslist query, an engine such as 'hermes 0.12' or 'duktape', a device code, or 'none' (default: the project's browserslist)"
    );
}

const list = (flags: string, description: string): Option =>
  new Option(flags, description).argParser((text, earlier: string[] = []) => [
    ...earlier,
    ...text
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
  ]);

/** For values that may have commas in them. */
const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function addPolyfill(text: string, earlier: Record<string, string[]> = {}): Record<string, string[]> {
  const [, name, module] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Write it as in 'Intl.PluralRules=some-module'.");
  return { ...earlier, [name]: [...(earlier[name] ?? []), module] };
}

const idsNamedBy = (name: string): unknown[] =>
  builtInGap(name) ? [webApiFor(name)?.gaps[0], name] : expandNames([name]);

/** A subcommand that reads code. */
const scanning = (usage: string, description: string): Command =>
  subcommand(usage, description)
    .option('--web-apis', "also add polyfills for the DOM and the web's APIs")
    .option('--polyfill <name=module>', 'fill this gap with a module of your own (may be repeated)', addPolyfill)
    .addOption(list('--accept <gaps>', 'do not report these gaps or packages (comma-separated)'));

/** A subcommand that makes a script. */
const selecting = (usage: string, description: string): Command =>
  scanning(usage, description)
    .addOption(list('--include <features>', 'add features or whole built-ins (comma-separated)'))
    .addOption(list('--exclude <features>', 'leave features or whole built-ins out'));

subcommand('list', 'list the features that the targets lack')
  .option('--json', 'print JSON')
  .action((options) => {
    const features = [...featuresLacking(projectOf(options).targets)].map(([id, targets]) => ({ id, targets }));
    if (options.json) console.log(JSON.stringify({ features }, null, 2));
    else
      console.log(
        columns(features.map(({ id, targets }) => [id, summarizeTargets(targets)])) || 'The targets lack nothing.'
      );
  });

scanning('scan <path...>', 'list the features that the code uses and the targets lack')
  .option('--check', 'exit with 1 if the code uses what esfill cannot give')
  .option('--json', 'print JSON')
  .action((paths, options) => {
    const { report } = scan(paths, projectOf(options, paths));
    const { features, unsupported, errors } = report;
    if (options.json) console.log(JSON.stringify({ features, unsupported, errors }, null, 2));
    else if (report.features.length || !report.errors.length) console.log(formatFeatures(report));
    if (!options.json && report.unsupported.length) console.log(`\n${formatUnsupported(report)}`);
    if (report.errors.length) throw new UsageError(report.errors.join('\nesfill: '));
    if (options.check && report.unsupported.length) process.exitCode = 1;
  });

selecting('why <path...>', 'show what each feature costs, and which expression needs it')
  .option('--feature <id>', 'show only this feature, with every use')
  .option('--check', 'exit with 1 if the code uses what esfill cannot give')
  .option('--json', 'print JSON')
  .action(async (paths, { feature, ...options }) => {
    const project = projectOf(options, paths);
    const shown = feature === undefined ? undefined : idsNamedBy(feature);
    const result = scan(paths, project);
    const { unsupported } = result.report;
    const explanation = await explain(result.files, await selectionOf(project, result));
    const reasons = explanation.features.filter(({ id }) => shown?.includes(id) ?? true);
    if (options.json) console.log(JSON.stringify({ ...explanation, features: reasons, unsupported }, null, 2));
    else
      console.log(
        shown ? formatEveryUse(reasons) || `${feature} is not in the script.` : formatExplanation(explanation)
      );
    if (!options.json && unsupported.length) console.error(`\n${formatUnsupported(result.report)}`);
    if (options.check && unsupported.length) process.exitCode = 1;
  });

selecting(
  'build [path...]',
  'write one script with the features that the code uses and the targets lack; with no path, everything that they lack'
)
  .option('-o, --output <file>', 'the script to write; its source map goes beside it; - is standard output (required)')
  .option('--verbose', 'list the features even when no path is given')
  .action(async (paths, options) => {
    if (!options.output) throw new UsageError('name the script to write with -o');
    const project = projectOf(options, paths);
    if (paths.length) refuseToOverwrite(options.output, findFiles(paths));
    const result = paths.length ? scan(paths, project) : undefined;
    const { features, bytes, gzipped } = await writeScript(options.output, await selectionOf(project, result));
    console[isStdout(options.output) ? 'error' : 'log'](
      [
        ...(paths.length || options.verbose ? features : []).map((id) => `  ${id}`),
        `${options.output}: ${features.length} features, ${bytes} bytes, ${gzipped} gzipped`,
      ].join('\n')
    );
    if (result?.report.unsupported.length) console.error(`\n${formatUnsupported(result.report)}`);
  });

selecting('inject <folder>', "add polyfills to the pages and workers in a build's output")
  .option('--lower', 'compile each file that has syntax which a target lacks')
  .option('--on-demand', 'give pages a small loader, which fetches only what the browser lacks')
  .option(
    '--base <path>',
    "the path or URL at which the folder is served (default: inferred from the pages' own scripts)"
  )
  .option('--ignore <glob>', 'leave these files of the folder out (may be repeated)', repeated)
  .option(
    '--check',
    'change nothing, and exit with 1, if the code uses what esfill cannot give or a step is left to you'
  )
  .option('--dry-run', 'say what would change, and change nothing')
  .option('--json', "print JSON, with the tag for a server's template")
  .action(async (folder, { json, polyfill, ...options }) => {
    const progress = new ProgressLine('Working on', 2000);
    // A signal would end the process at once, and leave the lock file in the site.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
      process.once(signal, () => process.exit(128 + constants.signals[signal]));
    const injection = await inject(folder, {
      ...options,
      polyfills: polyfill,
      withTag: json,
      onProgress: progress.show,
    }).finally(progress.clear);
    console.log(json ? JSON.stringify(injection, null, 2) : formatInjection(injection));
    if (!json && injection.unsupported.length) console.error(`\n${formatUnsupported(injection)}`);
    injection.warnings.forEach(notify);
    if (!json) console.log(`\n${formatVerdict(injection)}`);
    if (options.check && injection.unsupported.length + injection.manualSteps.length) process.exitCode = 1;
  });

try {
  await configure(program).parseAsync();
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`esfill: ${error.message}`);
  process.exitCode = BAD_INPUT;
}
