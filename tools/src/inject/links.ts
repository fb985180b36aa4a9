// Finds the other scripts that a script loads.
import type { SourceFile } from '../scan/source-file';
import type { Node } from '../syntax/tree';

export interface Links {
  /** The addresses that it certainly loads into its own global scope. */
  imports: string[];
  /** Whether it has `import` statements, which run before its own code. */
  hasImportStatements: boolean;
  /** Whether it can load a script whose address is only known at run time. */
  isOpen: boolean;
  /** The names of the files that it starts as workers. */
  workers: string[];
  /** Whether it starts a worker whose file it does not name. */
  hasUnknownWorker: boolean;
  /** The file name, without its folder, of every script that its text mentions. */
  mentions: string[];
}

export const scriptNamesIn = (text: string): string[] => text.match(/(?<![\w@.~%+-])[\w@.~%+-]+\.[cm]?js\b/g) ?? [];

function calleeNameOf(file: SourceFile, callee: Node): string | undefined {
  return callee.type === 'MemberExpression'
    ? file.keyOf(callee)
    : callee.type === 'Identifier'
      ? callee.name
      : undefined;
}

export function linksOf(file: SourceFile, code: string): Links {
  const links: Links = {
    imports: [],
    hasImportStatements: false,
    isOpen: false,
    workers: [],
    hasUnknownWorker: false,
    mentions: scriptNamesIn(code),
  };
  const textOf = (node: Node): string =>
    file.textOf(node) ?? code.slice(file.valueOf(node).start, file.valueOf(node).end);

  function load(address: Node): void {
    const text = file.textOf(address);
    if (text === undefined) links.isOpen = true;
    else links.imports.push(text);
  }

  function start(address: Node): void {
    const parts = address.type === 'NewExpression' ? address.arguments.slice(0, 1) : [address];
    const names = parts.flatMap((part) => scriptNamesIn(textOf(part)));
    links.workers.push(...names);
    links.hasUnknownWorker ||= !names.length;
  }

  for (const { source } of file.all('ImportDeclaration', 'ExportAllDeclaration', 'ExportNamedDeclaration')) {
    if (source) load(source);
    links.hasImportStatements ||= !!source;
  }
  for (const { source } of file.all('ImportExpression')) load(source);
  for (const { type, callee, arguments: args } of file.all('CallExpression', 'NewExpression')) {
    const name = args.length ? calleeNameOf(file, callee) : undefined;
    const owner = callee.type === 'MemberExpression' ? calleeNameOf(file, callee.object) : undefined;
    if (name === 'importScripts') args.forEach(load);
    else if (name === 'createElement') links.isOpen ||= file.textOf(args[0])?.toLowerCase() === 'script';
    else if (name === 'write' || name === 'writeln') links.isOpen ||= owner === 'document';
    else if (type === 'NewExpression' && (name === 'Worker' || name === 'SharedWorker')) start(file.valueOf(args[0]));
    else if (
      (name === 'register' && owner === 'serviceWorker') ||
      (name === 'addModule' && /worklet$/i.test(owner ?? ''))
    )
      start(file.valueOf(args[0]));
  }
  return links;
}
