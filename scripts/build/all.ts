// Builds both packages. The tools' report page has esfill's `detect()` in it, so they come second.
import { clearStamp, writeStamp } from './stamp';

clearStamp();
await import('./main');
await import('./tools');
writeStamp();
