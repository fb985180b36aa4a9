import ts from 'typescript';
import { applyRewrites } from './rewrites/apply';
import { guardArguments } from './rewrites/guard-arguments';
import { joinNullTests } from './rewrites/join-null-tests';
import { keepStrict } from './rewrites/keep-strict';
import { markPure } from './rewrites/mark-pure';
import { restoreNames } from './rewrites/restore-names';
import { tenureStringMethods } from './rewrites/tenure-string-methods';

/** docs/architecture.md gives the gain of each. */
const REWRITES = [markPure, joinNullTests, guardArguments, restoreNames, tenureStringMethods];

export type Format = 'esm' | 'cjs';

function transpile(code: string, module: ts.ModuleKind, noImplicitUseStrict = false): string {
  const compilerOptions = { target: ts.ScriptTarget.ES5, module, importHelpers: true, removeComments: true };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  return noImplicitUseStrict ? outputText.replace('"use strict";\n', '') : outputText;
}

/** Only the build reads a feature's record, and from the source. */
function withoutRecord(code: string): string {
  return code.replace(/^const about = \{(.*|[^]*?^)\};\n([^]*^export \{[^}]*?)\n {2}about,?/m, '$2');
}

/** Lowers one module of src/, its types already gone, to ES5. */
export function lowerModule(code: string, path: string, format: Format): string {
  const es5 = transpile(withoutRecord(code), ts.ModuleKind.ESNext);
  if (es5.includes('"tslib"'))
    throw new Error(`${path} uses syntax that needs a helper, which every bundle would pay for`);
  // See src/host/global.ts.
  const isSloppy = /host[\\/]global\.\w+$/.test(path);
  if (format === 'cjs') return transpile(applyRewrites(es5, REWRITES), ts.ModuleKind.CommonJS, isSloppy);
  return applyRewrites(es5, isSloppy ? REWRITES : [...REWRITES, keepStrict]).replace(
    / from "(\.[^"]+)"/g,
    ' from "$1.mjs"'
  );
}
