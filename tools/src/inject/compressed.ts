// Keeps precompressed copies such as `index.html.br` in step with their files.
import zlib from 'node:zlib';
import { UsageError } from '../util/errors';
import type { Folder } from './folder';

type Compress = (content: Buffer) => Buffer;

const COMPRESSORS: Record<string, Compress | undefined> = {
  '.gz': (content) => zlib.gzipSync(content, { level: 9 }),
  '.br': (content) => zlib.brotliCompressSync(content),
  // Node has had this since 22.15.
  '.zst': (zlib as { zstdCompressSync?: Compress }).zstdCompressSync,
};

const COPY_OF_CODE = /^(.*\.(?:x?html?|[cm]?js))\.(gz|br|zst)$/i;

export function requireOriginals(folder: Folder, files: string[]): void {
  const copy = files.find((file) => COPY_OF_CODE.test(file) && !folder.has(COPY_OF_CODE.exec(file)![1]));
  if (copy)
    throw new UsageError(
      `${folder.pathOf(copy)}: has no uncompressed file beside it to scan; run this before the files are compressed`
    );
}

export function updateCompressedCopies(folder: Folder): void {
  const formats = new Set(folder.files.flatMap((file) => COPY_OF_CODE.exec(file)?.[2] ?? []));
  for (const { file, action } of folder.changes()) {
    for (const [ending, compress] of Object.entries(COMPRESSORS)) {
      const copy = file + ending;
      if (action === 'remove') folder.remove(copy);
      else if (compress && (action === 'add' ? formats.has(ending.slice(1)) : folder.has(copy)))
        folder.write(folder.disk.realOf(copy), compress(folder.read(file)));
      else if (folder.has(copy))
        throw new UsageError(
          `${folder.pathOf(copy)}: has to change, and this Node cannot write its format; use a later Node, or run this before the files are compressed`
        );
    }
  }
}
