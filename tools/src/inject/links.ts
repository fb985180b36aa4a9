// Finds the other files that a script loads or names.
import type { SourceFile } from '../scan/source-file';
import type { Node } from '../syntax/tree';

export interface Links {
  /** The URLs in its `import` statements. Those files run before its own code. */
  staticImports: string[];
  /** The URLs in its calls of `import()`. */
  dynamicImports: string[];
  /** Whether it calls `import()` with a URL that is only known at run time. */
  hasComputedImport: boolean;
  /** Whether it has syntax that only a module may have. */
  isModule: boolean;
  /** All the URLs that it certainly loads into its own global scope. */
  imports: string[];
  /** Whether it can load a script whose URL is only known at run time. */
  isOpen: boolean;
  /** The URL of every script and page that its strings have. */
  mentions: string[];
}

const ENDING = String.raw`\.(?:[cm]?js|x?html?)\b`;
const IN_PATH = String.raw`[^\s"'\x60()<>[\]{},;:=?#&|*\\]`;
const HAS_ENDING = new RegExp(ENDING, 'i');
const WHOLE_URL = new RegExp(`^[^"'<>?#]{1,255}${ENDING}`, 'i');
const URL_IN_TEXT = new RegExp(`(?<!${IN_PATH})${IN_PATH}{1,1000}${ENDING}`, 'gi');

export const urlsIn = (text: string): string[] => text.match(URL_IN_TEXT) ?? [];

/** A string that is one URL may have spaces in it. */
function mentionsIn(file: SourceFile): string[] {
  const texts = file.all('Literal', 'TemplateElement').map((node) => file.textOf(node) ?? '');
  const mentions = texts
    .filter((text) => HAS_ENDING.test(text))
    .flatMap((text) => [...(WHOLE_URL.exec(text) ?? []), ...urlsIn(text)]);
  return [...new Set(mentions)];
}

export function linksOf(file: SourceFile): Links {
  const statements = file.all('ImportDeclaration', 'ExportAllDeclaration', 'ExportNamedDeclaration');
  const staticImports = statements.sort((a, b) => a.start - b.start).flatMap(({ source }) => source?.value ?? []);
  const lazy = file.all('ImportExpression').map(({ source }) => file.textOf(source));
  const dynamicImports = lazy.filter((url) => url !== undefined);
  const hasComputedImport = lazy.includes(undefined);
  const links: Links = {
    staticImports,
    dynamicImports,
    hasComputedImport,
    isModule: file.all('Program')[0].sourceType === 'module',
    imports: [...staticImports, ...dynamicImports],
    isOpen: hasComputedImport,
    mentions: mentionsIn(file),
  };

  function load(url: Node): void {
    const text = file.textOf(url);
    if (text === undefined) links.isOpen = true;
    else links.imports.push(text);
  }

  for (const { callee, arguments: args } of file.all('CallExpression')) {
    const name = args.length ? file.lastNameOf(callee) : undefined;
    if (name === 'importScripts') args.forEach(load);
    else if (name === 'createElement') links.isOpen ||= file.textOf(args[0])?.toLowerCase() === 'script';
    else if ((name === 'write' || name === 'writeln') && callee.type === 'MemberExpression')
      links.isOpen ||= file.lastNameOf(callee.object) === 'document';
  }
  return links;
}
