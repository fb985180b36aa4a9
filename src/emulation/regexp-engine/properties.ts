import { reader } from '../packed-integers';
import { PROPERTIES } from './generated-properties';
import type { CharSet, Ranges } from './types';
import { readUnicodeSet } from './unicode-sets';
import { enumerableKeys } from '../../host/natives';

/** A key of the table lists every spelling of one property. */
function findProperty(name: string): Ranges | undefined {
  const [key] = enumerableKeys(PROPERTIES).filter((names) => names.split(' ').indexOf(name) >= 0);
  if (!key) return undefined;
  const ranges = [];
  for (let input = reader(PROPERTIES[key]), codePoint = 0; !input.isDone();) ranges.push((codePoint += input.next()));
  return ranges;
}

export const readSetWithProperties = (atom: string, flags: string): CharSet =>
  readUnicodeSet(atom, flags, findProperty);
