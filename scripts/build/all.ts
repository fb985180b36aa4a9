// Builds both packages. The tools come second, because their report page contains esfill's `detect()`.
import { clearStamp, writeStamp } from './stamp';

clearStamp();
await import('./main');
await import('./tools');
writeStamp();
