// Keeps precompressed copies such as `index.html.br` in step with their files.
import zlib from 'node:zlib';
import { UsageError } from '../errors';
import type { Folder } from './folder';

type Compress = (content: Buffer) => Buffer;

const COMPRESSORS: Record<string, Compress | undefined> = {
  '.gz': (content) => zlib.gzipSync(content, { level: 9 }),
  '.br': (content) => zlib.brotliCompressSync(content),
  // Node has had this since 22.15.
  '.zst': (zlib as { zstdCompressSync?: Compress }).zstdCompressSync,
};

const COPY_OF_CODE = /^(.*\.(?:html?|[cm]?js))\.(gz|br|zst)$/i;

export function requireOriginals(folder: Folder): void {
  const copy = folder.files.find((file) => COPY_OF_CODE.test(file) && !folder.has(COPY_OF_CODE.exec(file)![1]));
  if (copy)
    throw new UsageError(
      `${folder.pathOf(copy)}: has no uncompressed file beside it to scan; run this before the files are compressed`
    );
}

export function updateCompressedCopies(folder: Folder): void {
  const copiesOfCode = folder.files.filter((file) => COPY_OF_CODE.test(file));
  for (const { file, action } of folder.changes()) {
    for (const [ending, compress] of Object.entries(COMPRESSORS)) {
      const copy = file + ending;
      if (action === 'remove') folder.remove(copy);
      else if (compress && (action === 'add' ? copiesOfCode.some((each) => each.endsWith(ending)) : folder.has(copy)))
        folder.write(copy, compress(folder.read(file)));
      else if (folder.has(copy))
        throw new UsageError(
          `${folder.pathOf(copy)}: has to change, and this Node cannot write its format; use a later Node, or run this before the files are compressed`
        );
    }
  }
}
