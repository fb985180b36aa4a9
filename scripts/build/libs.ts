// Which of TypeScript's `lib` files declare a built-in. A reference to those can never clash with a project's own `lib`.
import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot, read } from '../shared/files';

const FOLDER = 'node_modules/typescript/lib';

function namesIn(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => (name as ts.Identifier).text);
  if (ts.isFunctionDeclaration(statement)) return [statement.name!.text];
  if (ts.isModuleDeclaration(statement)) {
    const inner = (statement.body as ts.ModuleBlock).statements.flatMap(namesIn);
    return statement.name.text === 'global' ? inner : inner.map((name) => `${statement.name.text}.${name}`);
  }
  if (!ts.isInterfaceDeclaration(statement)) return [];
  const owner = statement.name.text.replace(/^Int8Array/, 'TypedArray').replace('IteratorObject', 'Iterator');
  const prefix = /Constructor$|^Math$|^JSON$/.test(owner) ? owner.replace('Constructor', '') : `${owner}.prototype`;
  return statement.members.flatMap(({ name }) => (name && ts.isIdentifier(name) ? `${prefix}.${name.text}` : []));
}

const libsByName = new Map<string, string[]>();
for (const file of readdirSync(fromRoot(FOLDER))) {
  const lib = /^lib\.(es5|es\w+\.(?!full|intl|bigint|sharedmemory).*)\.d\.ts$/.exec(file)?.[1];
  if (!lib) continue;
  const { statements } = ts.createSourceFile(file, read(`${FOLDER}/${file}`), ts.ScriptTarget.Latest);
  for (const name of new Set(statements.flatMap(namesIn))) libsByName.set(name, [...(libsByName.get(name) ?? []), lib]);
}

export function libsOf(name: string): string[] {
  return libsByName.get(name) ?? [];
}

export const isOfES5 = (name: string): boolean => libsOf(name).includes('es5');
