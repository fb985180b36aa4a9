// The option `lower` in Rollup, Rolldown and Vite.
import type { OutputAsset, OutputBundle, OutputChunk } from 'rollup';
import type { Lowering } from '../../lower/lowering';

/** The source map is on the chunk, and also in an asset or an inline comment. */
export function editMaps(chunk: OutputChunk, bundle: OutputBundle, edit: (json: string) => string): void {
  const asset = bundle[chunk.sourcemapFileName ?? `${chunk.fileName}.map`] as OutputAsset | undefined;
  if (asset) asset.source = edit(Buffer.from(asset.source).toString());
  const { map } = chunk;
  if (map) chunk.map = Object.assign(map, JSON.parse(edit(JSON.stringify({ ...map }))));
}

/** This works on the finished chunks, because Rolldown's minifier runs after every earlier hook and can add syntax. */
export async function lowerChunks(
  chunks: OutputChunk[],
  bundle: OutputBundle,
  lowering: Lowering,
  format: string
): Promise<void> {
  const { remapped, withInlineMapRemapped } = await import('../../source-maps/update');
  for (const chunk of chunks) {
    const lowered = await lowering.of(chunk.code, chunk.fileName, format === 'es');
    if (!lowered) continue;
    chunk.code = withInlineMapRemapped(lowered);
    editMaps(chunk, bundle, (json) => remapped(json, lowered));
  }
}
