// Keeps a source map right when its script is edited.
import remapping from '@jridgewell/remapping';
import { encodedMap, FlattenMap } from '@jridgewell/trace-mapping';
import { UsageError } from '../util/errors';

/** Returns a map from compiled code to the sources of `oldMap`. `map` leads from that code to the compiler's input. */
export function remapped(oldMap: string, map: string): string {
  const { sections, sourceRoot, x_google_ignoreList: ignored, ...old } = JSON.parse(oldMap);
  const flat = sections ? encodedMap(new FlattenMap(oldMap)) : { ignoreList: ignored, ...old };
  // The root is left out while the maps are joined, so that the sources keep their names.
  const { mappings, names, sources, sourcesContent, ignoreList } = remapping([map, flat], () => null);
  const contents = flat.sourcesContent && sourcesContent;
  return JSON.stringify({ ...old, sourceRoot, sources, sourcesContent: contents, ignoreList, names, mappings });
}

/** A source map has either mappings or sections. */
interface SourceMap {
  mappings?: string;
  sections?: { offset: { line: number }; map: SourceMap }[];
}

/** Returns the source map for code in which a line was inserted at `line`, or removed from there. */
export function shiftMap<Map extends SourceMap>(map: Map, line: number, by: 1 | -1 = 1): Map {
  if (map.sections) {
    const sections = map.sections.map((section) =>
      section.offset.line >= line
        ? { ...section, offset: { ...section.offset, line: section.offset.line + by } }
        : { ...section, map: shiftMap(section.map, line - section.offset.line, by) }
    );
    return { ...map, sections };
  }
  const lines = map.mappings!.split(';');
  if (line < lines.length) lines.splice(line, by === 1 ? 0 : 1, ...(by === 1 ? [''] : []));
  return { ...map, mappings: lines.join(';') };
}

export const shiftMapText = (json: string, line: number, by?: 1 | -1): string =>
  JSON.stringify(shiftMap(JSON.parse(json), line, by));

/** Runs an update of the source map at `path`, and says so if it is not one. */
export function updatingMapAt<Result>(path: string, update: () => Result): Result {
  try {
    return update();
  } catch (error) {
    throw new UsageError(`${path}: has to change with its script, but is not a source map`, { cause: error });
  }
}
