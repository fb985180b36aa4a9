// In a file that both projects have, the tests without a large engine have already run in `npm test`.
import { beforeEach } from 'vitest';

beforeEach(({ task, skip }) => skip(!task.tags?.includes('large-engines')));
