// Recognizes the content hashes that bundlers put in file names. Servers let browsers cache such files for good.
import { posix } from 'node:path';
import { groupBy, memoize } from '../util/collections';

export interface NameHash {
  hash: string;
  /**
   * What other files have when they refer to it. webpack keeps a hexadecimal hash apart from the rest of the name. Other
   * hashes may look like words, so the whole name up to its extension stands for them.
   */
  token: string;
}

const HEX = /(?<![a-z\d])(?=[a-f]*\d)[\da-f]{8,64}(?![a-z\d])|(?<=\.)(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{5,7}(?=\.)/;

/** As Rollup, Vite and esbuild write it. */
const EIGHT_CHARACTERS = /^((?:.*?[-.])?([\w-]{8}))(?:\.system)?\.[a-z\d]+(?:\.(?:map|gz|br|zst))?$/;

const WORDS = /^([A-Z]?[a-z]{2,}[-_]?)+([A-Z]{1,3}|\d*)$/;

const looksRandom = (text: string): boolean => /[A-Z]/.test(text) && !WORDS.test(text);

/** Returns a function from each of the files to the hash in its name, if it has one. */
export function hashFinder(files: string[]): (file: string) => NameHash | undefined {
  const eightIn = (file: string): string[] => EIGHT_CHARACTERS.exec(posix.basename(file)) ?? [];
  // Now and then a hash happens to look like a word. Its neighbours show that it is none.
  const randomIn = groupBy(
    files.filter((file) => looksRandom(eightIn(file)[2] ?? '')),
    posix.dirname
  );
  return memoize((file) => {
    const [hex] = HEX.exec(posix.basename(file)) ?? [];
    const [, token, hash] = eightIn(file);
    if (hex || !hash) return hex ? { hash: hex, token: hex } : undefined;
    const hasNeighbours = randomIn.has(posix.dirname(file)) && (token !== hash || /[A-Z\d]/.test(hash));
    return looksRandom(hash) || hasNeighbours ? { hash, token } : undefined;
  });
}

/** Another hash of the same length and kind, so that no source map moves. */
export function tokenWith({ hash, token }: NameHash, digest: Buffer): string {
  if (HEX.test(hash) && token === hash)
    return `${digest[0] % 10}${'abcdef'[digest[1] % 6]}${digest.toString('hex').slice(2, hash.length)}`;
  const letters = [...digest.subarray(0, hash.length - 1)].map((byte) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'[byte % 32]);
  return `${token.slice(0, -hash.length)}E${letters.join('')}`;
}

/** Matches these tokens in a text. webpack may cut a hash short when it makes a name. */
export function patternOf(hashes: NameHash[]): RegExp {
  const alternatives = hashes.map(({ hash, token }) => {
    if (HEX.test(hash) && token === hash) return hash.length < 8 ? `${hash}(?![a-zA-Z\\d])` : hash;
    return `${token.replace(/\W/g, '\\$&')}(?=\\.[a-z])`;
  });
  return new RegExp(`(?<![a-zA-Z\\d])(?:${alternatives.sort((a, b) => b.length - a.length).join('|')})`, 'g');
}
