// Gives a page the scripts of modules/scripts.ts, and marks the tags whose modules have copies.
import MagicString from 'magic-string';
import { isBare, isImportMap } from '../html/import-maps';
import { escaped, isExecutable, isModuleTag, type ScriptElement, urlIn } from '../html/page';
import { integrityOf, tagFor, tagText, withTag } from '../html/tag';
import { AFTER_MODULES_ATTRIBUTE, COPIED_ATTRIBUTE, copyNameOf, HASHES_ATTRIBUTE } from '../modules/names';
import { checkFor, starterScripts } from '../modules/scripts';
import type { Code } from './code';
import { isInline, type Markup } from './documents';
import type { Folder } from './folder';
import { integritiesIn } from './hashes';
import type { Injector } from './injector';
import type { PageModules } from './module-graph';

const isDeferredClassic = (tag: ScriptElement): boolean =>
  isExecutable(tag) && !isModuleTag(tag) && !isInline(tag) && 'defer' in tag.attributes && !('async' in tag.attributes);

/** Whether the page's CSP allows the loader and the copies. */
export function allowsCopies({ page, entries }: PageModules, injector: Injector): boolean {
  const copies = [...entries.keys()].flatMap((tag) => (isInline(tag) ? [] : copyNameOf(urlIn(tag)!)));
  return [injector.urlIn(page, starterScripts().main), ...copies].every((url) => tagFor(page.parsed, url));
}

/** A module that has an `integrity` gives its copy one too. */
function hashesOfCopies(markup: Markup, folder: Folder): string | undefined {
  const hashes = integritiesIn(markup).flatMap(({ url }) => {
    const copy = folder.fileAt(copyNameOf(url), markup.name, markup.parsed.base?.href);
    return copy ? [[copyNameOf(url), integrityOf(folder.read(copy), 'sha384')]] : [];
  });
  const json = JSON.stringify(Object.fromEntries(hashes)).replace(
    /[&'<]|[^ -~]/gu,
    (mark) => `&#${mark.codePointAt(0)};`
  );
  return hashes.length ? `${HASHES_ATTRIBUTE}='${json}'` : undefined;
}

/** `markup` is the page with its inline scripts lowered. `inlineCopies` has the file that each inline entry's copy is in. */
export function withModuleScripts(
  markup: Markup,
  { page, entries, gaps }: PageModules,
  inlineCopies: Map<Code, string>,
  injector: Injector,
  folder: Folder
): string {
  const { name, parsed } = markup;
  const [starter, check] = [starterScripts(), checkFor([...gaps])];
  [starter, check].forEach((scripts) => injector.add(scripts));
  const urlAt = (offset: number, file: string): string =>
    injector.urlIn({ name, parsed: { ...parsed, firstPlace: offset } }, file);
  const output = new MagicString(markup.text);
  const mark = ({ start }: ScriptElement, attribute: string, value = ''): unknown =>
    output.appendLeft(start + '<script'.length, ` ${attribute}="${escaped(value)}"`);

  let [isAfterModule, hasDeferred] = [false, false];
  for (const [index, tag] of parsed.scripts.entries()) {
    const code = entries.get(page.parsed.scripts[index]);
    const copy = code && inlineCopies.get(code);
    if (code) mark(tag, COPIED_ATTRIBUTE, copy && urlAt(tag.start, copy));
    else if (isAfterModule && isDeferredClassic(tag)) hasDeferred = !!mark(tag, AFTER_MODULES_ATTRIBUTE);
    isAfterModule ||= !!code;
    if (!copy) continue;
    const url = urlAt(tag.start, check.main);
    output.appendLeft(tag.content[0], `import${JSON.stringify(isBare(url) ? `./${url}` : url)};`);
  }

  // An import map has to come before the first module.
  const place = parsed.scripts.findLast(isImportMap)?.end ?? parsed.firstPlace!;
  output.appendLeft(
    place,
    tagText({
      ...tagFor(parsed, urlAt(parsed.firstPlace!, check.main))!,
      url: urlAt(place, check.main),
      rest: 'type="module"',
    })
  );
  const rest = [hasDeferred && 'data-defer=""', hashesOfCopies(markup, folder)].filter(Boolean).join(' ');
  return withTag(output.toString(), parsed, { ...tagFor(parsed, urlAt(parsed.firstPlace!, starter.main))!, rest });
}
