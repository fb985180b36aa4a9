// Runs the two compilers. esbuild reaches ES2015, and SWC goes on from there to ES5.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { TransformFailure } from 'esbuild';
import type { MappedCode } from '../source-maps/mapped-code';
import { UsageError } from '../util/errors';
import { resolveFrom } from '../util/files';
import { HIDDEN_NAMES } from './hidden-names';

/** A compiler has refused a script. */
export class CompilerError extends Error {}

export class MissingCompiler extends UsageError {}

/** esbuild's names for the syntax that it can lower. */
const OF_ESBUILD: Record<string, string | undefined> = {
  'async-generator-functions': 'async-generator for-await',
  'async-to-generator': 'async-await',
  'bigint-literal': 'bigint',
  'class-properties': 'class-field',
  'class-static-block': 'class-static-blocks',
  'dotall-regex': 'regexp-dot-all-flag',
  'explicit-resource-management': 'using',
  'exponentiation-operator': 'exponent-operator',
  'export-namespace-from': 'export-star-as',
  'indices-regex': 'regexp-match-indices',
  'logical-assignment-operators': 'logical-assignment',
  'lookbehind-regex': 'regexp-lookbehind-assertions',
  'named-capturing-groups-regex': 'regexp-named-capture-groups',
  'nullish-coalescing-operator': 'nullish-coalescing',
  'object-rest-spread': 'object-rest-spread',
  'optional-catch-binding': 'optional-catch-binding',
  'optional-chaining': 'optional-chain',
  'private-fields': 'class-private-field class-private-static-field',
  'private-methods':
    'class-private-method class-private-accessor class-private-static-method class-private-static-accessor',
  'private-property-in-object': 'class-private-brand-check',
  'static-class-fields': 'class-static-field',
  'sticky-regex': 'regexp-sticky-and-unicode-flags',
  'template-literal-revision': 'template-literal',
  'template-literals': 'template-literal',
  'unicode-escapes': 'unicode-escapes',
  'unicode-property-regex': 'regexp-unicode-property-escapes',
  'unicode-regex': 'regexp-sticky-and-unicode-flags',
  'unicode-sets-regex': 'regexp-set-notation',
};

/** These are gone once esbuild has printed the file. It gives a loop's variable a name of its own. */
const REPRINTED = `hashbang json-strings literals loop-shadowing numeric-separator trailing-function-commas`.split(
  /\s+/
);

const OF_SWC = `arrow-functions block-scoped-functions block-scoping classes computed-properties destructuring
  duplicate-keys for-of loop-closures new-target parameters regenerator rest-parameters shorthand-properties
  sloppy-block-scoping sloppy-classes spread`.split(/\s+/);

export const needsSwc = (syntax: string): boolean => OF_SWC.includes(syntax);

export const isLowerable = (syntax: string): boolean =>
  syntax in OF_ESBUILD || HIDDEN_NAMES.includes(syntax) || REPRINTED.includes(syntax) || needsSwc(syntax);

/** The result is as small as the original was. */
export interface Style {
  isMinified: boolean;
  isMangled: boolean;
}

/** `lacking` is the syntax that the result must not have. With a `style`, the code has been lowered already. */
export async function withEsbuild(draft: MappedCode, lacking: string[], style?: Style): Promise<void> {
  const { transform } = await import('esbuild');
  const unsupported = lacking.flatMap((syntax) => OF_ESBUILD[syntax]?.split(' ') ?? []);
  // esbuild would shorten `{ a: a }`. It cannot lower all that this name stands for.
  if (style && lacking.includes('shorthand-properties')) unsupported.push('object-extensions');
  const { code, map } = await transform(draft.code, {
    supported: Object.fromEntries(unsupported.map((name) => [name, false])),
    minifyWhitespace: style?.isMinified,
    minifyIdentifiers: style?.isMangled,
    sourcemap: 'external',
    sourcesContent: false,
    legalComments: 'inline',
    logLevel: 'silent',
    tsconfigRaw: {},
  }).catch(({ errors, message }: TransformFailure) => {
    throw new CompilerError(errors?.[0].text ?? message);
  });
  draft.replace(code, map);
}

interface Swc {
  transform(code: string, options: object): Promise<{ code: string; map: string }>;
}

/** The project's own copy, if it has one. */
export const pathOfSwc = (root: string): string | undefined =>
  resolveFrom('@swc/core/package.json', join(root, 'package.json'), resolve('package.json'), import.meta.url);

/** `subject` starts the error's sentence if SWC is missing. */
export async function withSwc(draft: MappedCode, style: Style, root: string, subject: string): Promise<void> {
  const path = pathOfSwc(root);
  if (!path)
    throw new MissingCompiler(
      `${subject} takes @swc/core, which is not installed; run \`npm install --save-dev @swc/core\``
    );
  const { code, map } = await (createRequire(path)('./') as Swc)
    .transform(draft.code, {
      swcrc: false,
      configFile: false,
      isModule: 'unknown',
      sourceMaps: true,
      inputSourceMap: false,
      inlineSourcesContent: false,
      minify: style.isMinified,
      jsc: {
        target: 'es5',
        output: { charset: 'ascii' },
        minify: {
          compress: false,
          mangle: style.isMangled && { toplevel: false },
          format: { comments: 'some', inlineScript: true },
        },
        parser: { syntax: 'ecmascript', allowReturnOutsideFunction: true },
        experimental: { keepImportAttributes: true },
      },
    })
    .catch((error) => {
      throw new CompilerError(
        String(error.message ?? error)
          .trim()
          .split('\n')[0]
      );
    });
  draft.replace(code, map);
}
