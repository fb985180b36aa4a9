// Finds the source files behind a gap in a chunk.
import { existsSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { isOfEsfill } from '../catalog';
import { isSourceFile, readSource } from '../scan/files';
import type { Gap } from '../scan/gaps';
import { lineFinder } from '../scan/parse';
import type { Project } from './project';
import { type Chunk, fileOf, isOfCoreJs, type SourceModule } from './realm';

const FILES_NAMED = 3;

export function shortPath(root: string, file: string): string {
  return (existsSync(file) ? relative(root, file) : file).replaceAll(sep, '/');
}

/** A polyfill asks for what may be missing, and knows what it does. */
const isPolyfill = (file: string): boolean => isOfCoreJs(file) || isOfEsfill(file);

function lineOf(gap: Gap, text: string, path: string, project: Project): number | undefined {
  if (gap.kind === 'absent' && !text.includes(gap.name.split('.').at(-1)!)) return undefined;
  try {
    const offsets = project.scan(text, path).gaps.get(gap.name)?.offsets;
    return offsets && lineFinder(text)(offsets[0]);
  } catch {
    // It takes a loader to read, and the chunk is named in its place.
    return undefined;
  }
}

function placeOf(gap: Gap, module: SourceModule, project: Project): string | undefined {
  const file = fileOf(module);
  const compiled = module.code?.();
  if (compiled !== undefined && !lineOf(gap, compiled, 'module.js', project)) return undefined;
  const line = isSourceFile(file) && existsSync(file) ? lineOf(gap, readSource(file), file, project) : undefined;
  if (line) return `${shortPath(project.root, file)}:${line}`;
  return compiled === undefined ? undefined : shortPath(project.root, file);
}

/** The first few, the project's own before its dependencies. None if only polyfills have the gap. */
export function sourcesOf(gap: Gap, chunk: Chunk, project: Project): string[] {
  const isDependency = ({ id }: SourceModule): number => +id.includes('node_modules');
  const places = new Set<string>();
  let isInPolyfill = false;
  for (const module of chunk.modules.toSorted((a, b) => isDependency(a) - isDependency(b))) {
    const place = placeOf(gap, module, project);
    if (place && isPolyfill(fileOf(module))) isInPolyfill = true;
    else if (place && places.add(place).size === FILES_NAMED) break;
  }
  return places.size || isInPolyfill ? [...places] : [chunk.name];
}
