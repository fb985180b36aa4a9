// The output of one esbuild build, in memory or on disk. Files go by their names in the metafile.
import { readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import type { BuildOptions, BuildResult, Metafile, OutputFile as EsbuildFile } from 'esbuild';
import { type CoreJsImport, findCoreJsImports } from '../../core-js/imports';
import { type BundlerOutput, type Chunk, groupEntries, type Realm } from '../../pipeline/realms';
import type { Project } from '../../project/project';
import { directivesOf } from '../../syntax/directives';
import { groupBy } from '../../util/collections';
import { hashOf } from '../../util/hash';

export class EsbuildOutput implements BundlerOutput<Chunk> {
  readonly files: Chunk[];
  readonly realms: Realm<Chunk>[];
  readonly coreJsImports: CoreJsImport[];
  readonly outputs: Metafile['outputs'];

  /** The chunks are the files that have the plugin's `banner`. They are read without it. */
  constructor(
    private readonly result: BuildResult,
    private readonly options: BuildOptions,
    banner: string,
    private readonly project: Project
  ) {
    const { outputs } = result.metafile!;
    const extension = options.outExtension?.['.js'] ?? '.js';
    this.outputs = outputs;
    this.files = Object.keys(outputs)
      .filter((name) => name.endsWith(extension) || outputs[name].entryPoint)
      .flatMap((name) => this.chunkOf(name, banner) ?? []);
    const byName = new Map(this.files.map((chunk) => [chunk.name, chunk]));
    const loadsOf = ({ name }: Chunk): Chunk[] => outputs[name].imports.flatMap(({ path }) => byName.get(path) ?? []);
    this.realms = groupEntries(this.entriesAmong(new Set(this.files.flatMap(loadsOf))), loadsOf);
    this.coreJsImports = this.findCoreJsImports();
  }

  add(path: string, code: string, importers: Chunk[]): void {
    this.write(path, code);
    for (const { name } of importers) this.outputs[name].imports.unshift({ path, kind: 'import-statement' });
  }

  /** Writes the chunks. Until then they have their banners, and so all their polyfills. */
  save(): void {
    for (const chunk of this.files) this.write(chunk.name, chunk.read());
  }

  private chunkOf(name: string, banner: string): Chunk | undefined {
    const { inputs, entryPoint, imports } = this.outputs[name];
    const content = this.read(name);
    const start = content.indexOf(banner);
    if (start < 0) return undefined;
    const [before, after] = [content.slice(0, start), content.slice(start + banner.length)];
    const sources = new Set([...Object.keys(inputs), ...(entryPoint ? [entryPoint] : [])]);
    const statements = imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => path);
    let edited: string | undefined;
    return {
      name,
      modules: [...sources].map((input) => ({ id: resolve(this.project.root, input) })),
      isEntry: !!entryPoint,
      isModule: this.options.splitting,
      imports: statements,
      hasImports: !statements.every(isBuiltin),
      read: () => edited ?? before + after,
      replace: ({ code, updateMap, insertion }) => {
        // The banner's line is free, and using it leaves the source map as it is.
        const takesBannerLine = insertion && edited === undefined;
        edited = takesBannerLine ? before + directivesOf(after) + insertion.statement + after : code;
        const map = `${name}.map`;
        if (!takesBannerLine && this.outputs[map]) this.write(map, updateMap(this.read(map)));
      },
    };
  }

  /** A chunk that is loaded lazily has an entry point too. */
  private entriesAmong(loaded: Set<Chunk>): Chunk[] {
    const stem = (path: string): string => resolve(this.project.root, path).replace(/\.\w+$/, '');
    const named = Object.values(this.options.entryPoints ?? []).map((entry) =>
      stem(typeof entry === 'string' ? entry : entry.in)
    );
    return this.files.filter(
      (chunk) => chunk.isEntry && (!loaded.has(chunk) || named.includes(stem(this.outputs[chunk.name].entryPoint!)))
    );
  }

  private findCoreJsImports(): CoreJsImport[] {
    const { coreJs, root } = this.project;
    const inputs = Object.entries(coreJs ? this.result.metafile!.inputs : {});
    const edges = inputs.flatMap(([importer, { imports }]) => imports.map(({ path }) => ({ importer, path })));
    const edgesTo = groupBy(edges, ({ path }) => path);
    return findCoreJsImports(coreJs, {
      modules: inputs.map(([input]) => input),
      idOf: (input) => resolve(root, input),
      importersOf: (input) => (edgesTo.get(input) ?? []).map(({ importer }) => importer),
    });
  }

  private inMemory(name: string): EsbuildFile | undefined {
    return this.result.outputFiles?.find(
      ({ path }) => path === resolve(this.project.root, name) || path === '<stdout>'
    );
  }

  private read(name: string): string {
    return this.inMemory(name)?.text ?? readFileSync(resolve(this.project.root, name), 'utf8');
  }

  private write(name: string, text: string): void {
    const [{ outputFiles }, old, contents] = [this.result, this.inMemory(name), Buffer.from(text)];
    const path = old?.path ?? resolve(this.project.root, name);
    (this.outputs[name] ??= { bytes: 0, inputs: {}, imports: [], exports: [] }).bytes = contents.length;
    if (!outputFiles) writeFileSync(path, contents);
    else
      outputFiles[old ? outputFiles.indexOf(old) : outputFiles.length] = { path, contents, text, hash: hashOf(text) };
  }
}
