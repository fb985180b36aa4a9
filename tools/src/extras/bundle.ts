// Turns a module of another package into one line that can stand at the top of any script.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { BuildFailure } from 'esbuild';
import type { SourceFile } from '../scan/source-file';
import { UsageError } from '../util/errors';

const loadEsbuild = (): typeof import('esbuild') => createRequire(import.meta.url)('esbuild');

export interface Bundle {
  code: string;
  files: string[];
}

/** This is synchronous, because a plugin has to know its scripts' inputs before the bundler computes any hash. */
function bundleAs(target: string, entry: string, folder: string): Bundle {
  const { outputFiles, metafile } = loadEsbuild().buildSync({
    stdin: { contents: entry, resolveDir: folder },
    absWorkingDir: folder,
    target,
    bundle: true,
    write: false,
    metafile: true,
    // A polyfill is imported for its effects, whatever its package says.
    ignoreAnnotations: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    legalComments: 'none',
    logLevel: 'silent',
    tsconfigRaw: {},
  });
  const files = Object.keys(metafile.inputs).map((input) => resolve(folder, input));
  return { code: outputFiles[0].text, files: files.filter(existsSync) };
}

/** A module in ES5 gets esbuild's helpers in ES5 too, and so needs no other compiler. */
export function bundle(entry: string, folder: string): Bundle {
  try {
    return bundleAs('es5', entry, folder);
  } catch {
    try {
      return bundleAs('esnext', entry, folder);
    } catch (error) {
      const [{ text, location }] = (error as BuildFailure).errors ?? [{ text: String(error) }];
      throw new UsageError(
        location && location.file !== '<stdin>' ? `${location.file}:${location.line}: ${text}` : text
      );
    }
  }
}

export const globalsOf = ({ variables }: SourceFile): string[] => [
  ...new Set([...variables.globalReads.map(({ name }) => name), ...variables.globalWrites]),
];

/** A module loader on the page would take a polyfill for one of its modules, and never run it. */
const HIDDEN = { define: 'undefined', module: 'undefined', exports: 'undefined', global: 'self' };

/** A CSP may forbid making functions from text. */
const GLOBAL_FROM_TEXT = /\bFunction\("return this"\)\(\)/g;

/**
 * The script may share its scope with a chunk that declares a `Request` or a `Text` of its own, so each global is read
 * from `self`, which the script's wrapper declares.
 */
export async function asOneLine(code: string, globals: string[], hasModernSyntax: boolean): Promise<string> {
  const names = globals.filter((name) => !/^(self|undefined|NaN|Infinity|arguments|eval|require)$/.test(name));
  const result = await loadEsbuild().transform(code.replace(GLOBAL_FROM_TEXT, 'self'), {
    define: { ...Object.fromEntries(names.map((name) => [name, `self.${name}`])), ...HIDDEN },
    // Old workers and embedded engines have no console.
    pure: ['console.assert', 'self.console.assert'],
    target: hasModernSyntax ? 'esnext' : 'es5',
    supported: { 'template-literal': false },
    // The minifier would bring in syntax that the targets lack.
    minifySyntax: !hasModernSyntax,
    minifyWhitespace: true,
    minifyIdentifiers: true,
    legalComments: 'none',
    logLevel: 'silent',
  });
  return result.code.trim();
}
