// A reporter that notes each test in the file that TEST_LEDGER names, for test/check-ledger.ts.
import { appendFileSync } from 'node:fs';
import type { Reporter, TestModule } from 'vitest/node';

export interface LedgerEntry {
  /** Its file, its suites and its title. */
  path: string[];
  hasRun: boolean;
  /** Why it cannot run, as given to `skip`. */
  reason?: string;
}

function entriesOf(module: TestModule): LedgerEntry[] {
  return Array.from(module.children.allTests(), (test) => {
    const result = test.result();
    const path = [module.relativeModuleId, ...test.fullName.split(' > ')];
    return result.state === 'skipped' ? { path, hasRun: false, reason: result.note } : { path, hasRun: true };
  });
}

/** The files and the tests that have run nowhere and give no reason. A skipped suite is noted by its title alone. */
export function neverRun(entries: LedgerEntry[], files: string[]): string[] {
  const settled = entries.filter(({ hasRun, reason }) => hasRun || reason);
  const covered = new Set(settled.flatMap(({ path }) => path.map((_, index) => path.slice(0, index + 1).join(' > '))));
  const names = new Set([...files, ...entries.map(({ path }) => path.join(' > '))]);
  return [...names].filter((name) => !covered.has(name));
}

export const ledgerAt = (file: string): Reporter => ({
  onTestModuleEnd: (module) => appendFileSync(file, `${JSON.stringify(entriesOf(module))}\n`),
});
