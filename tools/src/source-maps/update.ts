// Makes the source map of a lowered script lead to the sources that its old map had.
import remapping from '@jridgewell/remapping';
import { encodedMap, FlattenMap } from '@jridgewell/trace-mapping';
import type { Lowered } from '../lower/lower';
import { inlineMapOf, mapCommentOf, withInlineMap } from './comment';

export function remapped(oldMap: string, { map }: Lowered): string {
  const { sections, sourceRoot, x_google_ignoreList: ignored, ...old } = JSON.parse(oldMap);
  const flat = sections ? encodedMap(new FlattenMap(oldMap)) : { ignoreList: ignored, ...old };
  // The root is left out while the maps are joined, so that the sources keep their names.
  const { mappings, names, sources, sourcesContent, ignoreList } = remapping([map, flat], () => null);
  const contents = flat.sourcesContent && sourcesContent;
  return JSON.stringify({ ...old, sourceRoot, sources, sourcesContent: contents, ignoreList, names, mappings });
}

/** The lowered code, in which an inline map is up to date. */
export function withInlineMapRemapped(lowered: Lowered): string {
  const { code } = lowered;
  const { url, start } = mapCommentOf(code) ?? { url: '', start: 0 };
  const json = inlineMapOf(url);
  if (json === undefined) return code;
  return code.slice(0, start) + withInlineMap(url, remapped(json, lowered)) + code.slice(start + url.length);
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
