// Fails if a test has run in neither project. CI calls this after both.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { ROOT } from '../scripts/shared/files';
import { type LedgerEntry, neverRun } from './support/ledger';

const lines = readFileSync(process.env.TEST_LEDGER!, 'utf8').trim().split('\n');
const entries: LedgerEntry[] = lines.flatMap((line) => JSON.parse(line));
const missed = neverRun(entries, globSync('test/**/*.test.js', { cwd: ROOT, ignore: '**/node_modules/**' }));
if (missed.length) {
  console.error(
    `These tests have run nowhere. If one cannot run, say why with \`skip(condition, reason)\`.\n${missed.join('\n')}`
  );
  process.exitCode = 1;
} else console.log('Every test has run, or has said why it cannot.');
