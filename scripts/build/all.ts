// Builds both packages. The tools come second, because their report page contains esfill's `detect()`.
import { clearStamp, isBuilt, writeStamp } from './stamp';

// npm prepares a package twice when it installs one from a git URL.
if (!process.argv.includes('--if-changed') || !isBuilt()) {
  clearStamp();
  await import('./main');
  await import('./tools');
  writeStamp();
}
