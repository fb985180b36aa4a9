// Finds the signs that a program gets objects from code that the scan does not see.
import { calleeNameOf } from '../../syntax/calls';
import type { Node } from '../../syntax/tree';
import type { SourceFile } from '../source-file';
import { FOREIGN_OBJECTS, NODE_BUFFERS, OWN_NAMESAKE } from '../usage';
import type { Context } from './context';

/** These members of the host's objects give bytes or URL parameters. */
const OF_THE_HOST = ['getReader', 'bytes', 'searchParams'];

function importsPackage(file: SourceFile): boolean {
  const isPackage = (source?: Node | null): boolean => !!source && /^[@\w]/.test(file.textOf(source) ?? '');
  const requires = file.variables.globalReads
    .map(({ parent }) => parent!)
    .filter((node) => calleeNameOf(node) === 'require');
  return (
    file.all('ImportDeclaration').some(({ source, specifiers }) => specifiers.length && isPackage(source)) ||
    file
      .all('ImportExpression', 'ExportNamedDeclaration', 'ExportAllDeclaration')
      .some(({ source }) => isPackage(source)) ||
    requires.some((call) => 'arguments' in call && isPackage(call.arguments[0]))
  );
}

export function findForeignObjects({ file, guards, found }: Context): void {
  // A package's `join` or `trim` may return anything.
  if (importsPackage(file)) found.traits.add(FOREIGN_OBJECTS).add(OWN_NAMESAKE);
  if (OF_THE_HOST.some((key) => file.accessesNamed(key).length)) found.traits.add(FOREIGN_OBJECTS);
  // A bundle for browsers only tests for Buffer.
  const buffers = file.variables.globalReads.filter(({ name }) => name === 'Buffer');
  if (buffers.length && !buffers.some((node) => guards.isCheck(node))) found.traits.add(NODE_BUFFERS);
}
