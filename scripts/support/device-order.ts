// The order of the features in a device's code. People keep these codes, so the list only ever grows at its end.
import { read, write } from '../shared/files';
import type { Recording } from './recordings';

const FILE = 'tools/src/targets/device-order.json';

export function loadDeviceOrder(): string[] {
  return JSON.parse(read(FILE));
}

/** Features that the same engines lack are placed together, which gives long runs and so short codes. */
export function extendDeviceOrder(ids: string[], recordings: Recording[]): void {
  const order = loadDeviceOrder();
  const v8 = recordings.filter(({ engine }) => engine === 'node' || engine === 'chrome');
  const rank = (id: string): number =>
    [v8, recordings].reduce((sum, group) => sum * 1000 + group.filter(({ lacking }) => lacking.has(id)).length, 0);
  const added = ids.filter((id) => !order.includes(id)).sort((a, b) => rank(a) - rank(b));
  write(FILE, `${JSON.stringify([...order, ...added], null, 2)}\n`);
}
