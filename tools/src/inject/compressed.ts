// Keeps precompressed copies such as `index.html.br` in step with their files.
import zlib from 'node:zlib';
import { UsageError } from '../util/errors';
import type { Folder, Version } from './folder';

type Convert = (content: Buffer) => Buffer;

// Node has had these since 22.15.
const { zstdCompressSync, zstdDecompressSync } = zlib as unknown as Record<string, Convert | undefined>;

const FORMATS: Record<string, [compress?: Convert, decompress?: Convert]> = {
  '.gz': [(content) => zlib.gzipSync(content, { level: 9 }), zlib.gunzipSync],
  '.br': [zlib.brotliCompressSync, zlib.brotliDecompressSync],
  '.zst': [zstdCompressSync, zstdDecompressSync],
};

const COPY_OF_CODE = /^(.*\.(?:x?html?|[cm]?js))\.(gz|br|zst)$/i;

export function requireOriginals(folder: Folder, files: string[]): void {
  const copy = files.find((file) => COPY_OF_CODE.test(file) && !folder.has(COPY_OF_CODE.exec(file)![1]));
  if (copy)
    throw new UsageError(
      `${folder.pathOf(copy)}: has no uncompressed file beside it to scan; run this before the files are compressed`
    );
}

function isCopyOf(content: Buffer, copy: Buffer | undefined, decompress: Convert): copy is Buffer {
  try {
    return !!copy && decompress(copy).equals(content);
  } catch {
    return false;
  }
}

/** A file that is not in the `original` version gets a copy in each format that the site uses. */
export function updateCompressedCopies(folder: Folder, original: Version): void {
  const used = new Set(folder.files.flatMap((file) => COPY_OF_CODE.exec(file)?.[2] ?? []));
  for (const file of folder.edited.filter((each) => !/\.(gz|br|zst)$/.test(each)))
    for (const [ending, [compress, decompress]] of Object.entries(FORMATS)) {
      const copy = folder.disk.realOf(file + ending);
      const [hasCopy, content] = [folder.has(copy), folder.has(file) && folder.read(file)];
      if (!content) {
        if (hasCopy) folder.remove(copy);
      } else if (compress && decompress && (hasCopy || (!original(file) && used.has(ending.slice(1))))) {
        const known = [hasCopy ? folder.read(copy) : undefined, folder.onDisk(copy)];
        folder.write(copy, known.find((each) => isCopyOf(content, each, decompress)) ?? compress(content));
      } else if (hasCopy && !folder.onDisk(file)?.equals(content))
        throw new UsageError(
          `${folder.pathOf(copy)}: has to change, and this Node cannot write its format; use a later Node, or run this before the files are compressed`
        );
    }
}
