// Keeps a source map right when its script is edited.
import remapping from '@jridgewell/remapping';
import { encodedMap, FlattenMap } from '@jridgewell/trace-mapping';
import { UsageError } from '../util/errors';

/** Returns a map from compiled code to the sources of `oldMap`. `map` leads from that code to the compiler's input. */
export function remapped(oldMap: string, map: string): string {
  const { sections, sourceRoot, x_google_ignoreList: ignored, ...old } = JSON.parse(oldMap);
  const flat = sections ? encodedMap(new FlattenMap(oldMap)) : { ignoreList: ignored, ...old };
  // The library would resolve the sources' names as URLs, so it gets their indices instead.
  const numbered = {
    ...flat,
    sourceRoot: undefined,
    sources: flat.sources.map((_: string, index: number) => `${index}`),
  };
  const { mappings, names, sources: used, sourcesContent, ignoreList } = remapping([map, numbered], () => null);
  const [sources, contents] = [used.map((index) => flat.sources[index!]), flat.sourcesContent && sourcesContent];
  return JSON.stringify({ ...old, sourceRoot, sources, sourcesContent: contents, ignoreList, names, mappings });
}

/** A source map has either mappings or sections. */
interface SourceMap {
  mappings?: string;
  sections?: { offset: { line: number }; map: SourceMap }[];
}

/** Returns the source map for code in which lines were inserted at `line`, or removed if `by` is negative. */
export function shiftMap<Map extends SourceMap>(map: Map, line: number, by = 1): Map {
  if (map.sections) {
    const sections = map.sections.map((section) =>
      section.offset.line >= line
        ? { ...section, offset: { ...section.offset, line: section.offset.line + by } }
        : { ...section, map: shiftMap(section.map, line - section.offset.line, by) }
    );
    return { ...map, sections };
  }
  const lines = map.mappings!.split(';');
  if (line < lines.length) lines.splice(line, Math.max(0, -by), ...Array<string>(Math.max(0, by)).fill(''));
  return { ...map, mappings: lines.join(';') };
}

export const shiftMapText = (json: string, line: number, by?: number): string =>
  JSON.stringify(shiftMap(JSON.parse(json), line, by));

/** Runs an update of the source map at `path`, and says so if it is not one. */
export function updatingMapAt<Result>(path: string, update: () => Result): Result {
  try {
    return update();
  } catch (error) {
    throw new UsageError(`${path}: has to change with its script, but is not a source map`, { cause: error });
  }
}
