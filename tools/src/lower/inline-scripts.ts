// Lowers the scripts inside a page.
import MagicString from 'magic-string';
import { isExecutable, isModuleTag, type Page, urlIn } from '../html/page';
import { isAscii } from '../util/format';
import type { Lowering } from './lowering';

/** In HTML, these would end the script, or hide its end tag. */
const BREAKS_OUT = /<\/script|<!--[^]*<script/i;

const asXmlText = (code: string): string => code.replace(/[&<]|(?<=\]\])>/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** If the text is not `isDecoded`, only its ASCII reads correctly, and a script with other characters is left alone. */
export async function withInlineScriptsLowered(
  text: string,
  page: Page,
  path: string,
  lowering: Lowering,
  { isDecoded = true, ofModules = lowering } = {}
): Promise<string> {
  const output = new MagicString(text);
  for (const script of page.scripts) {
    const isInline = urlIn(script) === undefined && isExecutable(script);
    // An HTML parser reads the scripts of an SVG image as markup, which this one does not.
    if (!isInline || (script.isInSvg && !page.isXml) || !(isDecoded || isAscii(script.text))) continue;
    const code = (
      await (isModuleTag(script) ? ofModules : lowering).of(
        script.text,
        path,
        isModuleTag(script) ? 'module' : 'script'
      )
    ).code;
    if (code === undefined || (!page.isXml && BREAKS_OUT.test(code))) continue;
    output.update(...script.content, page.isXml ? asXmlText(code) : code);
  }
  return output.toString();
}
