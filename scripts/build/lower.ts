import ts from 'typescript-es5';
import { addExtensions } from './rewrites/add-extensions';
import { applyRewrites } from './rewrites/apply';
import { guardArguments } from './rewrites/guard-arguments';
import { inlineFlags } from './rewrites/inline-flags';
import { joinNullTests } from './rewrites/join-null-tests';
import { keepStrict } from './rewrites/keep-strict';
import { markPure } from './rewrites/mark-pure';
import { restoreNames } from './rewrites/restore-names';
import { tenureStringMethods } from './rewrites/tenure-string-methods';

/** docs/architecture.md gives the gain of each. */
const REWRITES = [markPure, joinNullTests, guardArguments, restoreNames, tenureStringMethods];

export type Format = 'esm' | 'cjs';

type Transformer = ts.TransformerFactory<ts.SourceFile>;

function transpile(code: string, module: ts.ModuleKind, transformers?: ts.CustomTransformers): string {
  const compilerOptions = { target: ts.ScriptTarget.ES5, module, importHelpers: true, removeComments: true };
  return ts.transpileModule(code, { compilerOptions, transformers }).outputText;
}

const mapStatements =
  (change: (statement: ts.Statement) => ts.Statement | ts.Statement[]): Transformer =>
  () =>
  (file) =>
    ts.factory.updateSourceFile(file, file.statements.flatMap(change));

const isRecord = ({ name }: { name: ts.Node }): boolean => ts.isIdentifier(name) && name.text === 'about';

/** Only the build reads a feature's record, and it reads that from the source. */
const withoutRecord = mapStatements((statement) => {
  if (ts.isVariableStatement(statement) && statement.declarationList.declarations.some(isRecord)) return [];
  if (!ts.isExportDeclaration(statement) || !statement.exportClause || !ts.isNamedExports(statement.exportClause))
    return statement;
  const { modifiers, exportClause, moduleSpecifier, attributes } = statement;
  const others = ts.factory.updateNamedExports(
    exportClause,
    exportClause.elements.filter((element) => !isRecord(element))
  );
  return ts.factory.updateExportDeclaration(statement, modifiers, false, others, moduleSpecifier, attributes);
});

const withoutDirective = mapStatements((statement) =>
  ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression) ? [] : statement
);

/** Lowers one module of src/, its types already gone, to ES5. */
export function lowerModule(code: string, path: string, format: Format): string {
  const es5 = transpile(code, ts.ModuleKind.ESNext, { before: [withoutRecord] });
  if (es5.includes('"tslib"'))
    throw new Error(`${path} uses syntax that needs a helper, which every bundle would pay for`);
  // See src/host/global.ts.
  const isSloppy = /host[\\/]global\.\w+$/.test(path);
  const rewrites = format === 'esm' ? [...REWRITES, ...(isSloppy ? [] : [keepStrict]), addExtensions] : REWRITES;
  // This comes last, so that nothing gets between a flag and its comment.
  const module = applyRewrites(applyRewrites(es5, rewrites), [inlineFlags]);
  return format === 'esm'
    ? module
    : transpile(module, ts.ModuleKind.CommonJS, { after: isSloppy ? [withoutDirective] : [] });
}
