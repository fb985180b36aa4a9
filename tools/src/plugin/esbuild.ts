// esbuild has no hook between making its output and serving it. So every chunk starts with a banner of all that the
// targets lack, which is right for its server and counts in the hashes. In the files, that line is then replaced.
import { readFile, writeFile } from 'node:fs/promises';
import { basename, extname, posix, resolve } from 'node:path';
import type {
  BuildOptions,
  BuildResult,
  Metafile,
  OnEndResult,
  OutputFile,
  PartialMessage,
  Plugin,
  PluginBuild,
} from 'esbuild';
import { CORE_JS_PACKAGES } from '../core-js/entries';
import { Build } from './build';
import { digest } from './cache';
import { checkOptions, type PluginOptions } from './options';
import { Project } from './project';
import { directivesOf } from './prologue';
import { type Chunk, reachableFrom } from './realm';

type Outputs = Metafile['outputs'];

const EARLIER_BANNER = /(^|\n)[^\n]*\/\* esfill [\da-f]{16} \*\/(?=\n|$)/g;

/** A build's files, in memory or on disk, by their names in the metafile. */
interface Files {
  read(name: string): Promise<string>;
  write(name: string, text: string): Promise<void>;
}

function filesOf({ outputFiles, metafile }: BuildResult, root: string): Files {
  const find = (name: string): OutputFile | undefined =>
    outputFiles?.find(({ path }) => path === resolve(root, name) || path === '<stdout>');
  return {
    read: async (name: string): Promise<string> => find(name)?.text ?? readFile(resolve(root, name), 'utf8'),
    async write(name: string, text: string): Promise<void> {
      const contents = Buffer.from(text);
      (metafile!.outputs[name] ??= { bytes: 0, inputs: {}, imports: [], exports: [] }).bytes = contents.length;
      if (!outputFiles) return writeFile(resolve(root, name), contents);
      const written = { path: find(name)?.path ?? resolve(root, name), contents, text, hash: digest(text) };
      outputFiles[find(name) ? outputFiles.indexOf(find(name)!) : outputFiles.length] = written;
    },
  };
}

/** A chunk that is loaded lazily has an entry point too. */
function entriesOf(outputs: Outputs, names: string[], { entryPoints = [] }: BuildOptions, root: string): string[] {
  const stem = (path: string): string => resolve(root, path).replace(/\.\w+$/, '');
  const listed = Object.values(entryPoints).map((entry) => stem(typeof entry === 'string' ? entry : entry.in));
  const lazy = names.flatMap((name) => outputs[name].imports.map(({ path }) => path));
  return names.filter(
    (name) => outputs[name].entryPoint && (!lazy.includes(name) || listed.includes(stem(outputs[name].entryPoint)))
  );
}

async function replaceBanners(
  result: BuildResult,
  options: BuildOptions,
  banner: string,
  scriptsFor: (realms: Chunk[][]) => Promise<string[]>,
  root: string
): Promise<void> {
  const { outputs } = result.metafile!;
  const files = filesOf(result, root);
  const ending = options.outExtension?.['.js'] ?? '.js';
  const chunks = new Map<string, Chunk & { around: [string, string] }>();
  for (const name of Object.keys(outputs).filter((each) => each.endsWith(ending) || outputs[each].entryPoint)) {
    const text = await files.read(name);
    const start = text.indexOf(banner);
    if (start < 0) continue;
    const around: [string, string] = [text.slice(0, start), text.slice(start + banner.length)];
    const modules = Object.keys(outputs[name].inputs).map((input) => ({ id: resolve(root, input) }));
    chunks.set(name, { name, code: around.join(''), modules, around });
  }
  const importsOf = (name: string): Outputs[string]['imports'] =>
    outputs[name].imports.filter(({ path }) => chunks.has(path));
  const entries = entriesOf(outputs, [...chunks.keys()], options, root);
  const realmOf = (entry: string): Chunk[] =>
    reachableFrom(entry, (name) => importsOf(name).map(({ path }) => path)).map((name) => chunks.get(name)!);
  const scripts = await scriptsFor(entries.map(realmOf));

  for (const [name, { around }] of chunks) {
    let line = scripts[entries.indexOf(name)] ?? '';
    // A module's imports run before it does, so there the script has to be the first of them.
    if (line && importsOf(name).some(({ kind }) => kind === 'import-statement')) {
      const path = posix.join(posix.dirname(name), `esfill-${digest(line).slice(0, 8)}${extname(name)}`);
      await files.write(path, `${line}\n`);
      outputs[name].imports.unshift({ path, kind: 'import-statement' });
      line = `import "./${basename(path)}";`;
    }
    await files.write(name, around.join(line && directivesOf(around[1]) + line));
  }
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
      const options = plugin.initialOptions;
      const root = options.absWorkingDir ?? process.cwd();
      const project = new Project(pluginOptions, root);
      const targets = options.platform === 'node' ? project.serverTargets : project.targets;
      const banner = `${(await project.completeScript(targets)).code}/* esfill ${project.fingerprint} */`;
      // The options are the caller's own object, which may have served an earlier build.
      const usersBanner = options.banner?.js?.replace(EARLIER_BANNER, '');
      options.banner = { ...options.banner, js: usersBanner ? `${usersBanner}\n${banner}` : banner };
      options.metafile = true;
      if (project.coreJs) resolveCoreJs(() => project)(plugin);

      plugin.onEnd(async (result): Promise<OnEndResult | undefined> => {
        // What goes straight to standard output keeps the banner.
        if (result.errors.length || !(result.outputFiles || options.outdir || options.outfile)) return undefined;
        const build = new Build(project);
        await replaceBanners(result, options, banner, (realms) => build.scriptsFor(realms, targets), root);
        const { summary, warnings, errors } = build.finish();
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
