// Reads and rewrites the output of one esbuild build.
import { resolve } from 'node:path';
import { readFile, writeFile } from 'node:fs/promises';
import type { BuildOptions, BuildResult, Metafile, OutputFile } from 'esbuild';
import type { Lowering } from '../../lower/lowering';
import { prologueFor, withPrologue } from '../../pipeline/prologue';
import type { Chunk } from '../../project/chunk';
import { shiftMapText } from '../../source-maps/update';
import { directivesOf } from '../../syntax/directives';
import { hashOf } from '../../util/hash';

export type Outputs = Metafile['outputs'];

/** A build's files, in memory or on disk, by their names in the metafile. */
interface Files {
  read(name: string): Promise<string>;
  write(name: string, text: string): Promise<void>;
}

export function filesOf({ outputFiles, metafile }: BuildResult, root: string): Files {
  const find = (name: string): OutputFile | undefined =>
    outputFiles?.find(({ path }) => path === resolve(root, name) || path === '<stdout>');
  return {
    read: async (name: string): Promise<string> => find(name)?.text ?? readFile(resolve(root, name), 'utf8'),
    async write(name: string, text: string): Promise<void> {
      const contents = Buffer.from(text);
      (metafile!.outputs[name] ??= { bytes: 0, inputs: {}, imports: [], exports: [] }).bytes = contents.length;
      if (!outputFiles) return writeFile(resolve(root, name), contents);
      const written = { path: find(name)?.path ?? resolve(root, name), contents, text, hash: hashOf(text) };
      outputFiles[find(name) ? outputFiles.indexOf(find(name)!) : outputFiles.length] = written;
    },
  };
}

export interface OutputChunk extends Chunk {
  /** Writes it, with this statement first. */
  write(statement?: string): Promise<void>;
}

type Text = Pick<OutputChunk, 'code' | 'write'>;

/** The banner's line stays, so the source map does too. */
const aroundBanner = (name: string, files: Files, before: string, after: string): Text => ({
  code: before + after,
  write: (statement) => files.write(name, before + (statement ? directivesOf(after) + statement : '') + after),
});

async function lowered(
  name: string,
  files: Files,
  hasMap: boolean,
  { code }: Text,
  lowering: Lowering
): Promise<Text | undefined> {
  const result = await lowering.of(code, name);
  if (!result) return undefined;
  const { remapped, withInlineMapRemapped } = await import('../../source-maps/update');
  const text = withInlineMapRemapped(result);
  async function write(statement?: string): Promise<void> {
    const prologue = statement === undefined ? undefined : prologueFor(text, statement);
    await files.write(name, prologue ? withPrologue(text, prologue) : text);
    const map = hasMap && remapped(await files.read(`${name}.map`), result!);
    if (map) await files.write(`${name}.map`, prologue ? shiftMapText(map, prologue.line) : map);
  }
  return { code: text, write };
}

export async function readChunks(
  outputs: Outputs,
  files: Files,
  options: BuildOptions,
  { banner, root, lowering }: { banner: string; root: string; lowering?: Lowering }
): Promise<Map<string, OutputChunk>> {
  const ending = options.outExtension?.['.js'] ?? '.js';
  const chunks = new Map<string, OutputChunk>();
  for (const [name, { inputs, entryPoint, imports }] of Object.entries(outputs)) {
    const content = name.endsWith(ending) || entryPoint ? await files.read(name) : '';
    const start = content.indexOf(banner);
    if (start < 0) continue;
    const text = aroundBanner(name, files, content.slice(0, start), content.slice(start + banner.length));
    const sources = new Set([...Object.keys(inputs), ...(entryPoint ? [entryPoint] : [])]);
    chunks.set(name, {
      name,
      modules: [...sources].map((input) => ({ id: resolve(root, input) })),
      isEntry: !!entryPoint,
      imports: imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => path),
      ...((lowering && (await lowered(name, files, `${name}.map` in outputs, text, lowering))) ?? text),
    });
  }
  return chunks;
}
