import { gzipSync } from 'node:zlib';

export const gzippedLength = (code: string): number => gzipSync(code, { level: 9 }).length;
