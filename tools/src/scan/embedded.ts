// The scripts inside pages and components.
import { Parser } from 'htmlparser2';
import type { ScriptTag } from '../gaps/script-tags';
import { SCRIPT_TYPES } from '../html/script-types';

export interface EmbeddedScript {
  code: string;
  /** Where it starts in its file. */
  offset: number;
  /** The file extension that stands for its language. */
  extension: string;
}

const FRONT_MATTER = /^(\s*---)([^]*?)^---/my;

export function embeddedScripts(text: string, path: string): { scripts: EmbeddedScript[]; tags: ScriptTag[] } {
  const isAstro = /\.astro$/i.test(path);
  FRONT_MATTER.lastIndex = 0;
  const front = isAstro ? FRONT_MATTER.exec(text) : null;
  const scripts: EmbeddedScript[] = front ? [{ code: front[2], offset: front[1].length, extension: 'ts' }] : [];
  const start = front?.[0].length ?? 0;
  const tags: ScriptTag[] = [];
  let open: Omit<EmbeddedScript, 'code'> | undefined;
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const { type = '', lang = isAstro ? 'ts' : 'js' } = attributes;
        if (name === 'script') tags.push({ start: start + parser.startIndex, attributes });
        const extension = /^[jt]sx?$/.test(lang) ? lang : 'ts';
        open =
          name === 'script' && SCRIPT_TYPES.test(type) ? { offset: start + parser.endIndex + 1, extension } : undefined;
      },
      onclosetag() {
        if (open) scripts.push({ ...open, code: text.slice(open.offset, start + parser.startIndex) });
        open = undefined;
      },
    },
    { recognizeSelfClosing: !/\.html?$/i.test(path) }
  );
  parser.end(text.slice(start));
  return { scripts, tags };
}
