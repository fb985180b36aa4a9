import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js', 'tools/test/**/*.test.js'],
    setupFiles: ['test/support/seed.js'],
    // Mostly they wait for engines, which are processes of their own.
    maxWorkers: availableParallelism(),
    testTimeout: 180_000,
    chaiConfig: { truncateThreshold: 400 },
    hookTimeout: 300_000,
  },
});
