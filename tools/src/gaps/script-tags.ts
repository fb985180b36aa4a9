// The gaps of a page itself: the kinds of `<script>` that an old browser skips without an error.
import type { Element } from '../html/page';
import type { GapUse } from './gaps';

/** This library reads import maps for a browser that has modules. */
const SHIM = /es-module-shims/;

const gapAt = (name: string, tags: Element[]): GapUse[] =>
  tags.length ? [{ name, kind: 'syntax', table: 'web', offsets: tags.map(({ start }) => start) }] : [];

export function gapsOfTags(tags: Element[]): GapUse[] {
  const ofType = (type: string): Element[] =>
    tags.filter(({ attributes }) => attributes.type?.trim().toLowerCase() === type);
  const hasFallback = tags.some(({ attributes }) => 'nomodule' in attributes);
  const hasShim = tags.some(({ attributes }) => SHIM.test(attributes.src ?? ''));
  const maps = hasShim || !ofType('module').length ? [] : gapAt('import-maps', ofType('importmap'));
  return hasFallback
    ? maps.map((gap) => ({ ...gap, behind: ['module-scripts'] }))
    : [...gapAt('module-scripts', ofType('module')), ...maps];
}
