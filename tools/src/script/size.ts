import { gzipSync } from 'node:zlib';

export const gzippedLength = (code: string | Buffer): number => gzipSync(code, { level: 9 }).length;

/** Gzipped bytes by feature. Code that several features use is divided evenly, so the sum is the script's size. */
export type Costs = Record<string, number>;

export const costliestFirst = (costs: Costs): string[] => Object.keys(costs).sort((a, b) => costs[b] - costs[a]);
