import { typedArrayName } from '../../emulation/binary/views';
import { throws } from '../../host/attempt';
import { classOf } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { getSlots } from '../../operations/slots';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array-buffer/constructor'],
  names: ['ArrayBuffer.isView'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.array-buffer.is-view'],
};

/** https://tc39.es/ecma262/#sec-arraybuffer.isview */
function isView(value: unknown): boolean {
  return (
    !!(typedArrayName(value) || getSlots(value, 'DataView')) ||
    (classOf(value) === 'DataView' && !throws(() => (value as DataView).byteLength.toFixed()))
  );
}

export const feature = defineFeature(() => ArrayBuffer, 'isView', isView);

/**
 * Tells whether a value is a typed array or a DataView.
 * @example arrayBufferIsView([]); // false
 */
export const arrayBufferIsView: (value: unknown) => value is ArrayBufferView = ponyfill(feature);
