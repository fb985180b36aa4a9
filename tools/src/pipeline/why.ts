// The option `why`: explains the script of one realm in terms of the source files that the bundler read.
import { existsSync } from 'node:fs';
import type { ScannedFile } from '../commands/scan';
import { fileOf, type Realm, scriptNameOf, type SourceModule } from '../project/chunk';
import type { Project, Script } from '../project/project';
import { isSourceFile } from '../scan/file-types';
import { readSource } from '../scan/read';
import { scanSource } from '../scan/source';
import { positionFinder } from '../syntax/lines';
import type { Target } from '../targets/targets';
import { UsageError } from '../util/errors';
import { shortPath } from '../util/files';
import { explain } from '../why/explain';
import { formatExplanation } from '../why/format';

/** Returns nothing for a file that only a loader can parse. Its uses are then reported in the chunk. */
function scanText(file: string, text: string, path: string): ScannedFile | undefined {
  const positionAt = positionFinder(text);
  try {
    return { file, text, usage: scanSource(text, path), locate: (offset) => ({ file, ...positionAt(offset) }) };
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** The module's file, without the uses that tree shaking has removed. */
function scanModule(module: SourceModule, root: string): ScannedFile | undefined {
  const [path, code] = [fileOf(module), module.code?.()];
  const original =
    isSourceFile(path) && existsSync(path) ? scanText(shortPath(root, path), readSource(path), path) : undefined;
  const compiled = code === undefined ? undefined : scanText(path, code, 'module.js');
  if (!original || !compiled) return original;
  const needs = original.usage.needs.filter(({ id }) => compiled.usage.needs.some((need) => need.id === id));
  return { ...original, usage: { ...original.usage, needs } };
}

export async function explainRealm(project: Project, realm: Realm, script: Script, targets: Target[]): Promise<string> {
  const chunks = realm.flatMap((chunk) => scanText(chunk.name, chunk.code, scriptNameOf(chunk)) ?? []);
  const sources = realm.flatMap(({ modules }) => modules.flatMap((module) => scanModule(module, project.root) ?? []));
  const selection = {
    ...project.selectionOf(script.wanted, targets, project.include),
    extras: await project.extras.for(script.gaps, targets),
    isModern: script.isModern,
  };
  return `${realm[0].name}: ${formatExplanation(await explain(chunks, selection, sources))}`;
}
