import { DiskCache } from '../../tools/src/cache/cache';
import { idOf } from '../../tools/src/catalog/catalog';
import { once } from '../../tools/src/util/collections';
import { hashOf } from '../../tools/src/util/hash';
import { codeHashOf } from '../../tools/src/cache/code-hash';
import { scanSource } from '../../tools/src/scan/source';
import { requestsOf } from '../../tools/src/scan/program';
import { polyfillScript } from '../../tools/src/script/polyfills';
import type { Selection } from '../../tools/src/script/selection';
import { resolveTargets } from '../../tools/src/targets/query';
import { everythingFor } from '../../tools/src/targets/host-marks';
import { idsLacking } from '../../tools/src/targets/targets';
import { fromRoot, readFolder, TESTS } from '../../scripts/shared/files';

const cache = new DiskCache(TESTS);

const versionOfCode = once(() => hashOf(codeHashOf(cache), readFolder(fromRoot('tools/src'))));

/** A script takes seconds to make, and many test files ask for the same ones. */
async function scriptFor(selection: Selection): Promise<string> {
  const name = `${hashOf(versionOfCode(), selection)}.txt`;
  const known = cache.get(name);
  if (known) return known;
  const { code } = await polyfillScript(selection);
  cache.set(name, code);
  return code;
}

type Filter = (id: string) => boolean;

/** A script with all that the targets lack, or those of them that `isWanted`. */
export function cutBuild(query: string, isWanted: Filter = () => true, isModern = false): Promise<string> {
  const targets = resolveTargets(query);
  const lacking = idsLacking(targets);
  return scriptFor({ features: everythingFor(targets, true).filter(isWanted), lacking, targets, isModern });
}

/** The same for a program that needs the syntax of ES2015, which the script then uses too. */
export const modernBuild = (query: string, isWanted?: Filter): Promise<string> => cutBuild(query, isWanted, true);

/** What `esfill build` writes for this program. */
export function buildFor(code: string, query: string, isWanted: Filter = () => true): Promise<string> {
  const targets = resolveTargets(query);
  const usage = scanSource(code, 'program.js');
  const lacking = idsLacking(targets);
  const features = requestsOf([usage], targets).filter((request) => isWanted(idOf(request)));
  return scriptFor({ features, lacking, targets, isModern: usage.isModern });
}

/** The same for several files, without minifying the script, which is much sooner. */
export function scriptForFiles(files: Record<string, string>, query: string): Promise<string> {
  const targets = resolveTargets(query);
  const usages = Object.entries(files).map(([name, code]) => scanSource(code, name));
  const lacking = idsLacking(targets);
  const features = requestsOf(usages, targets).filter((request) => lacking.includes(idOf(request)));
  return scriptFor({ features: features.sort(), lacking, targets, isForDevelopment: true });
}

/** The same features, with all their fallbacks. */
export function uncutBuild(query: string, isWanted: Filter = () => true): Promise<string> {
  const targets = resolveTargets(query);
  return scriptFor({ features: everythingFor(targets, true).filter(isWanted), lacking: idsLacking(targets) });
}
