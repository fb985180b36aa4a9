// The gaps of a page itself: the kinds of `<script>` that an old browser skips without an error.
import type { GapUse } from './gaps';

export interface ScriptTag {
  start: number;
  attributes: Record<string, string | undefined>;
}

/** This library reads import maps for a browser that has modules. */
const SHIM = /es-module-shims/;

const gapAt = (name: string, tags: ScriptTag[]): GapUse[] =>
  tags.length ? [{ name, kind: 'syntax', table: 'web', offsets: tags.map(({ start }) => start) }] : [];

export function gapsOfTags(tags: ScriptTag[]): GapUse[] {
  const ofType = (type: string): ScriptTag[] =>
    tags.filter(({ attributes }) => attributes.type?.trim().toLowerCase() === type);
  const hasFallback = tags.some(({ attributes }) => 'nomodule' in attributes);
  const hasShim = tags.some(({ attributes }) => SHIM.test(attributes.src ?? ''));
  const maps = hasShim || !ofType('module').length ? [] : gapAt('import-maps', ofType('importmap'));
  return hasFallback
    ? maps.map((gap) => ({ ...gap, behind: ['module-scripts'] }))
    : [...gapAt('module-scripts', ofType('module')), ...maps];
}
