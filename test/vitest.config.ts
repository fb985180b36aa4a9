import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { ledgerAt } from './support/ledger.ts';

/** `npm test` runs these without the large engines, and `npm run test:all` adds their suites that need one. */
const IN_BOTH = [
  'test/conformance/conformance.test.js',
  'test/differential/{parsers,programs}.test.js',
  'test/engines/{clone,faults,regressions,trial}.test.js',
  'test/tools/{babel,gaps,inject,inject-edits,targets}.test.js',
];

/** These need no large engine and no browser. */
const QUICK = [
  'test/conformance/{harness,ledger}.test.js',
  'test/differential/{methods,normalize}.test.js',
  'test/package/{examples,links,rewrites,short-names,surface}.test.js',
  'test/tools/{cache,csp,device,inject-sites,inputs,pipeline,usage}.test.js',
];

/** Left to the end, one of these would run with the other cores idle. */
const SLOW =
  /(git|conformance|default-builds|corpus|harm|cut|declared|tarball|plugin|plugin-versions|pitfalls|whole-programs)\.test/;

class SlowFirst extends BaseSequencer {
  async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((a, b) => +SLOW.test(b.moduleId) - +SLOW.test(a.moduleId));
  }
}

// Where local time is UTC, an engine that reads dates wrongly looks right.
process.env.TZ = 'America/New_York';

export default defineConfig({
  root: `${import.meta.dirname}/..`,
  cacheDir: '.cache/vite',
  test: {
    reporters: ['default', ...(process.env.TEST_LEDGER ? [ledgerAt(process.env.TEST_LEDGER)] : [])],
    tags: [{ name: 'small-engines' }, { name: 'large-engines' }],
    setupFiles: ['test/support/seed.js', 'test/support/optimizer.ts'],
    // Mostly they wait for engines, which are processes of their own.
    maxWorkers: availableParallelism(),
    sequence: { sequencer: SlowFirst },
    testTimeout: 180_000,
    chaiConfig: { truncateThreshold: 2000 },
    hookTimeout: 300_000,
    // The built packages are loaded as their users load them.
    server: { deps: { external: [/\/tools\/dist\//] } },
    coverage: {
      include: ['src/**/*.ts', 'tools/src/**/*.ts'],
      exclude: ['**/*.d.ts'],
      reporter: ['text-summary', 'html'],
    },
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: [...QUICK, ...IN_BOTH],
          env: { ENGINES: 'small' },
        },
      },
      {
        extends: true,
        test: {
          name: 'rest: large engines',
          include: IN_BOTH,
          env: { ENGINES: 'large' },
          setupFiles: ['test/support/large-only.js'],
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: 'rest',
          include: ['test/**/*.test.js'],
          exclude: [...QUICK, ...IN_BOTH, '**/{node_modules,.cache}/**'],
          // The files share their processes, and so the compilers that are loaded and the engines that are running.
          isolate: false,
        },
      },
    ],
  },
});
