// Records what the engines that browserslist does not know lack, for esfill-tools.
import { write } from '../shared/files';
import { lackingOn } from './detect';
import { requireEngine } from './install';

const lacking: Record<string, string[]> = {};
for (const name of ['duktape', 'mujs', 'phantomjs'] as const) lacking[name] = await lackingOn(requireEngine(name));
write('tools/src/targets/detected.json', `${JSON.stringify(lacking, null, 2)}\n`);
