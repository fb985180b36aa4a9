// The order of the features in a device's code. People keep these codes, so the list only ever grows at its end.
import { read, write } from '../shared/files';
import type { Recording } from './recordings';

const FILE = 'tools/src/targets/device-order.json';

export function loadDeviceOrder(): string[] {
  return JSON.parse(read(FILE));
}

/** Features that the same engines lack are placed together, which gives long runs and so short codes. */
export function extendDeviceOrder(keys: string[], recordings: Recording[]): void {
  const order = loadDeviceOrder();
  const v8 = recordings.filter(({ engine }) => engine === 'node' || engine === 'chrome');
  const countLacking = (group: Recording[], key: string): number =>
    group.filter(({ lacking }) => lacking.has(key.split('@')[0])).length;
  const rank = (key: string): number => countLacking(v8, key) * 1000 + countLacking(recordings, key);
  const added = keys.filter((key) => !order.includes(key)).sort((a, b) => rank(a) - rank(b));
  write(FILE, `${JSON.stringify([...order, ...added], null, 2)}\n`);
}
