import fc from 'fast-check';

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2019),
  numRuns: Number(process.env.RUNS ?? 200),
  includeErrorInReport: true,
});
