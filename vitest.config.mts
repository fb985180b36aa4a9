import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Left to the end, one of these would run with the other cores idle. */
const SLOW = /(git|conformance|harm|cut|declared|tarball|plugin|pitfalls|bundles)\.test/;

class SlowFirst extends BaseSequencer {
  async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((a, b) => +SLOW.test(b.moduleId) - +SLOW.test(a.moduleId));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.js', 'tools/test/**/*.test.js'],
    setupFiles: ['test/support/seed.js'],
    // Mostly they wait for engines, which are processes of their own.
    maxWorkers: availableParallelism(),
    sequence: { sequencer: SlowFirst },
    testTimeout: 180_000,
    chaiConfig: { truncateThreshold: 2000 },
    hookTimeout: 300_000,
  },
});
