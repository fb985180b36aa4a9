// For webpack and for Rspack, which has the same hooks.
import type { Chunk as WebpackChunk, Compilation, Compiler, Module } from 'webpack';
import { Build } from './build';
import { checkOptions, type PluginOptions } from './options';
import { Project } from './project';
import { prologueFor } from './prologue';
import type { Chunk, SourceModule } from './realm';

const NAME = 'esfill';

/** Of the compilers that plugins start, these make scripts to ship. The others' output is run during the build. */
const WORKER_COMPILERS = /worker|InjectManifest/i;

/** In the runtime of a build whose modules are replaced as it runs. */
const HOT_RUNTIME = '.hmrM';

function sourceModules(module: Module & { modules?: Module[]; resource?: string }): SourceModule[] {
  if (module.modules) return module.modules.flatMap(sourceModules);
  if (!module.resource || !module.type.startsWith('javascript')) return [];
  return [{ id: module.resource, code: () => module.originalSource()?.source().toString() }];
}

const modulesOf = ({ chunkGraph }: Compilation, chunk: WebpackChunk): SourceModule[] =>
  [...chunkGraph.getChunkModulesIterable(chunk)].flatMap(sourceModules);

const isEntry = ({ chunkGraph }: Compilation, chunk: WebpackChunk): boolean =>
  chunkGraph.getNumberOfEntryModules(chunk) > 0;

function scriptFilesOf(compilation: Compilation, chunk: WebpackChunk): string[] {
  return [...chunk.files].filter(
    (file) =>
      !/\.(css|map|wasm)(\?|$)/.test(file) &&
      compilation.getAsset(file) &&
      !compilation.getAsset(file)!.info.hotModuleReplacement
  );
}

/** No module of an entry runs until its own chunk has, whichever others come before that. */
async function polyfillAssets(compilation: Compilation, project: Project, build: Build): Promise<void> {
  const { platform, webpack } = compilation.compiler;
  const targets = platform?.node && !platform.electron && !platform.web ? project.serverTargets : project.targets;
  const toChunks = (chunk: WebpackChunk): Chunk[] =>
    scriptFilesOf(compilation, chunk).map((name) => ({
      name,
      code: compilation.getAsset(name)!.source.source().toString(),
      modules: modulesOf(compilation, chunk),
    }));
  const chunks = new Map([...compilation.chunks].map((chunk) => [chunk.id, toChunks(chunk)]));
  const entries = [...compilation.chunks].filter(
    (chunk) => isEntry(compilation, chunk) && chunks.get(chunk.id)!.length
  );
  const realms = entries.map((entry) => [...entry.getAllReferencedChunks()].flatMap(({ id }) => chunks.get(id) ?? []));
  const isHot = [...chunks.values()].flat().some(({ code }) => code.includes(HOT_RUNTIME));
  const complete = isHot ? build.count(await project.completeScript(targets)) : undefined;
  const scripts = complete === undefined ? await build.scriptsFor(realms, targets) : realms.map(() => complete);

  entries.forEach((entry, index) => {
    if (!scripts[index]) return;
    const [{ name, code }] = chunks.get(entry.id)!;
    const { offset, text } = prologueFor(code, scripts[index]);
    compilation.updateAsset(name, (source) => {
      const edited = new webpack.sources.ReplaceSource(source);
      edited.insert(offset, text);
      return edited;
    });
  });
}

/** Only a real content hash is worked out after the script has been added. Any other has to cover what that depends on. */
function extendHashes(compilation: Compilation, project: Project): void {
  const { optimization, output } = compilation.options;
  if (
    optimization.realContentHash &&
    typeof output.filename === 'string' &&
    !/\[(chunk|full|)hash/.test(output.filename)
  )
    return;
  const { JavascriptModulesPlugin } = compilation.compiler.webpack.javascript;
  JavascriptModulesPlugin.getCompilationHooks(compilation).chunkHash.tap(NAME, (chunk, hash) => {
    if (!isEntry(compilation, chunk)) return;
    hash.update(Buffer.from(project.fingerprint));
    if (typeof output.filename === 'string' && !output.filename.includes('hash')) return;
    const modules = [...chunk.getAllReferencedChunks()].flatMap((other) => modulesOf(compilation, other));
    for (const { code } of modules.sort((a, b) => a.id.localeCompare(b.id))) hash.update(Buffer.from(code!() ?? ''));
  });
}

function apply(compiler: Compiler, project: Project): void {
  const { Compilation, WebpackError } = compiler.webpack;
  if (project.coreJs)
    compiler.hooks.normalModuleFactory.tap(NAME, (factory) =>
      factory.hooks.beforeResolve.tap(NAME, (data) => {
        data.request = project.coreJs!.resolve(data.request, data.contextInfo.issuer, 'commonjs') ?? data.request;
      })
    );

  // In watch mode Rspack would not write an entry again whose own modules are as they were.
  compiler.hooks.afterEnvironment.tap(NAME, () => {
    const { incremental, experiments } = compiler.options as {
      incremental?: object;
      experiments: { incremental?: object };
    };
    Object.assign(incremental || experiments.incremental || {}, { emitAssets: false });
  });

  let build: Build;
  compiler.hooks.thisCompilation.tap(NAME, () => void (build = new Build(project)));
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const isChild = compilation.compiler.isChild();
    if (isChild && !WORKER_COMPILERS.test(compilation.compiler.name ?? '')) return;
    extendHashes(compilation, project);
    // After the minifiers, and before the source maps are written.
    const stage = Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 10;
    compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, async () => {
      await polyfillAssets(compilation, project, build);
      if (isChild) return;
      const { summary, warnings, errors } = build.finish();
      for (const warning of warnings) compilation.warnings.push(new WebpackError(`${NAME}: ${warning}`));
      for (const error of errors) compilation.errors.push(new WebpackError(`${NAME}: ${error}`));
      compiler.getInfrastructureLogger(NAME).info(summary);
    });
  });
}

export default function esfill(givenOptions?: PluginOptions): { apply(compiler: unknown): void } {
  const options = checkOptions(givenOptions);
  return { apply: (compiler: Compiler) => apply(compiler, new Project(options, compiler.context)) };
}
