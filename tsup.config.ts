import { defineConfig, type Options } from 'tsup';
import { cached } from './scripts/build/cache';
import { functionNames } from './scripts/build/function-names';
import { type Format, lowerModule } from './scripts/build/lower';
import { SHORT_NAMES } from './scripts/build/short-names';

/**
 * One output file for each source file, so that a bundler drops whole modules. tsup only strips
 * the types: its own ES5 and CommonJS helpers need a Symbol, so the plugin does the lowering.
 */
function modules(format: Format): Options {
  return {
    entry: ['src/**/*.ts', '!src/types/**'],
    outDir: `dist/${format}`,
    outExtension: () => ({ js: format === 'esm' ? '.mjs' : '.js' }),
    format: 'esm',
    target: 'esnext',
    bundle: false,
    splitting: false,
    silent: true,
    esbuildOptions(options) {
      options.mangleProps = new RegExp(`^(${Object.keys(SHORT_NAMES).join('|')})$`);
      options.mangleCache = SHORT_NAMES;
    },
    plugins: [
      {
        name: 'es5',
        renderChunk: (code, chunk) => ({
          code: cached([code, chunk.path, format, functionNames().join()], () => lowerModule(code, chunk.path, format)),
        }),
      },
    ],
  };
}

export default defineConfig([modules('esm'), modules('cjs')]);
