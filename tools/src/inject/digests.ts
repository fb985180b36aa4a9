// Updates the digests of changed files in `integrity` attributes, import maps and service workers' manifests.
import { createHash } from 'node:crypto';
import { UsageError } from '../errors';
import { MAX_FILE_BYTES } from '../scan/read';
import type { Folder } from './folder';
import { edited } from './text';

const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha384', 'sha512'];

/** Matches any of the forms that `digestsOf` returns. */
const DIGEST = /(?<![\w+/])[\w+/]{22,128}={0,2}/g;

const MAY_HOLD_DIGESTS = /\.(html?|[cm]?js|json|webmanifest|appcache)$/i;

/** Returns the same forms in the same order for any content. */
export function digestsOf(content: Buffer): string[] {
  return ALGORITHMS.flatMap((algorithm) => {
    const digest = createHash(algorithm).update(content).digest();
    return [digest.toString('hex'), digest.toString('base64')];
  });
}

export function withDigestsOf(text: string, from: Buffer, to: Buffer): string {
  const replacements = digestsOf(to);
  return digestsOf(from).reduce((result, digest, index) => result.replaceAll(digest, replacements[index]), text);
}

/** Returns whether any file changed. `known` holds the content of each file that the current digests describe. */
function updateOnce(folder: Folder, known: Map<string, Buffer>): boolean {
  const replacements = new Map<string, { digest: string; file: string }[]>();
  for (const { file } of folder.changes().filter(({ action }) => action === 'change')) {
    const [before, after] = [known.get(file) ?? folder.original(file)!, folder.read(file)];
    known.set(file, after);
    if (before.equals(after)) continue;
    const digests = digestsOf(after);
    digestsOf(before).forEach((old, index) =>
      replacements.set(old, [...(replacements.get(old) ?? []), { digest: digests[index], file }])
    );
  }

  function replacementOf(old: string, holder: string): string {
    const [first, ...others] = replacements.get(old) ?? [{ digest: old, file: '' }];
    const differing = others.find(({ digest }) => digest !== first.digest);
    if (!differing) return first.digest;
    throw new UsageError(
      `${folder.pathOf(holder)}: has one digest for ${first.file} and ${differing.file}, which will no longer be identical; pass --base, or run this before that file is made`
    );
  }

  let hasChanged = false;
  for (const file of replacements.size ? folder.files : []) {
    if (!MAY_HOLD_DIGESTS.test(file) || folder.sizeOf(file) > MAX_FILE_BYTES) continue;
    const content = edited(folder.read(file), (text) => text.replace(DIGEST, (old) => replacementOf(old, file)));
    if (content.equals(folder.read(file))) continue;
    folder.write(file, content);
    hasChanged = true;
  }
  return hasChanged;
}

/**
 * A file whose digests were updated may itself be covered by a digest. Two files cannot cover each other, so the loop
 * ends.
 */
export function updateDigests(folder: Folder): void {
  const known = new Map<string, Buffer>();
  while (updateOnce(folder, known));
}
