// esbuild has no hook between generating its output and serving it. So every chunk starts with a banner of everything
// that the targets lack, which suits its server and is included in the hashes. That line is then replaced in the output
// files.
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import type { BuildOptions, BuildResult, Metafile, OnEndResult, PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { CORE_JS_PACKAGES } from '../../core-js/entries';
import { type CoreJsImport, findCoreJsImports } from '../../core-js/imports';
import { WITHOUT_PAGES } from '../../on-demand/pages';
import { Pipeline } from '../../pipeline/pipeline';
import { placeScript } from '../../pipeline/place';
import { groupEntries } from '../../project/chunk';
import { checkOptions, type PluginOptions } from '../../project/options';
import { Project } from '../../project/project';
import type { Target } from '../../targets/targets';
import { hashOf } from '../../util/hash';
import { requireVersion } from '../versions';
import { filesOf, type Outputs, readChunks } from './output';

const EARLIER_BANNER = /(^|\n)[^\n]*\/\* esfill [\da-f]{16} \*\/(?=\n|$)/g;

/** A chunk that is loaded lazily has an entry point too. */
function entriesOf(outputs: Outputs, names: string[], { entryPoints = [] }: BuildOptions, root: string): string[] {
  const stem = (path: string): string => resolve(root, path).replace(/\.\w+$/, '');
  const listed = Object.values(entryPoints).map((entry) => stem(typeof entry === 'string' ? entry : entry.in));
  const lazy = names.flatMap((name) => outputs[name].imports.map(({ path }) => path));
  return names.filter(
    (name) => outputs[name].entryPoint && (!lazy.includes(name) || listed.includes(stem(outputs[name].entryPoint)))
  );
}

function coreJsImportsOf({ inputs }: Metafile, { coreJs, root }: Project): CoreJsImport[] {
  const importers = new Map<string, string[]>(Object.keys(coreJs ? inputs : {}).map((input) => [input, []]));
  for (const input of importers.keys()) for (const { path } of inputs[input].imports) importers.get(path)?.push(input);
  return findCoreJsImports(coreJs, {
    modules: importers.keys(),
    idOf: (input) => resolve(root, input),
    importersOf: (input) => importers.get(input)!,
  });
}

const hasImports = ({ imports }: Outputs[string]): boolean =>
  imports.some(({ kind, path }) => kind === 'import-statement' && !isBuiltin(path));

async function replaceBanners(
  result: BuildResult,
  options: BuildOptions,
  banner: string,
  pipeline: Pipeline,
  targets: Target[]
): Promise<void> {
  const { project } = pipeline;
  const { outputs } = result.metafile!;
  const files = filesOf(result, project.root);
  const chunks = await readChunks(outputs, files, options, {
    banner,
    root: project.root,
    lowering: project.loweringFor(targets),
  });
  const importsOf = (name: string): string[] =>
    outputs[name].imports.map(({ path }) => path).filter((path) => chunks.has(path));
  const groups = groupEntries(entriesOf(outputs, [...chunks.keys()], options, project.root), importsOf);
  const realms = groups.map((group) => group.chunks.map((name) => chunks.get(name)!));
  const scripts = await pipeline.scriptsFor(realms, targets, coreJsImportsOf(result.metafile!, project));

  const lines = new Map<string, string>();
  for (const [index, { entries }] of groups.entries()) {
    const [script, [first]] = [scripts[index].code, entries];
    if (!script) continue;
    if (options.globalName || (entries.length === 1 && outputs[first].exports.length)) pipeline.warnOfLibrary();
    const { file, statements } = placeScript(
      script,
      entries.map((name) => ({ name, hasImports: hasImports(outputs[name]) }))
    );
    if (file) await files.write(file.path, file.code);
    entries.forEach((entry, each) => {
      if (file) outputs[entry].imports.unshift({ path: file.path, kind: 'import-statement' });
      lines.set(entry, statements[each]);
    });
  }
  for (const [name, chunk] of chunks) await chunk.write(lines.get(name));
}

export function resolveCoreJs(project: () => Project): (build: PluginBuild) => void {
  return (build) =>
    build.onResolve({ filter: CORE_JS_PACKAGES }, ({ path, importer }) => {
      const resolved = project().coreJs?.resolve(path, importer, 'commonjs');
      return resolved ? { path: resolved } : undefined;
    });
}

export default function esfill(givenOptions?: PluginOptions): Plugin {
  const pluginOptions = checkOptions(givenOptions);
  return {
    name: 'esfill',
    async setup(plugin) {
      requireVersion('esbuild', plugin.esbuild?.version);
      const options = plugin.initialOptions;
      const root = options.absWorkingDir ?? process.cwd();
      const project = new Project(pluginOptions, root);
      const targets = options.platform === 'node' ? project.serverTargets : project.targets;
      const fingerprint = hashOf(project.fingerprint, project.loweringFor(targets)?.fingerprint);
      const banner = `${(await project.completeScript(targets)).code}/* esfill ${fingerprint} */`;
      // The options object belongs to the caller, who may have used it for an earlier build.
      const usersBanner = options.banner?.js?.replace(EARLIER_BANNER, '');
      options.banner = { ...options.banner, js: usersBanner ? `${usersBanner}\n${banner}` : banner };
      options.metafile = true;
      if (project.coreJs) resolveCoreJs(() => project)(plugin);

      plugin.onEnd(async (result): Promise<OnEndResult | undefined> => {
        // Output that goes straight to standard output keeps the banner.
        if (result.errors.length || !(result.outputFiles || options.outdir || options.outfile)) return undefined;
        const pipeline = new Pipeline(project);
        await replaceBanners(result, options, banner, pipeline, targets);
        if (pluginOptions.onDemand && targets.length) pipeline.warn(WITHOUT_PAGES);
        const { summary, warnings, errors } = pipeline.finish();
        const asMessages = (texts: string[]): PartialMessage[] => texts.map((text) => ({ text, pluginName: 'esfill' }));
        if (options.logLevel !== 'silent' && options.logLevel !== 'error') {
          // esbuild has printed its log before this hook runs.
          const color = options.color ?? process.stderr.isTTY;
          const printed = await plugin.esbuild.formatMessages(asMessages(warnings), { kind: 'warning', color });
          console.error(`${printed.join('')}esfill: ${summary}`);
        }
        return { warnings: asMessages(warnings), errors: asMessages(errors) };
      });
    },
  };
}
