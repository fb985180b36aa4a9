import { sliceBuffer } from '../../emulation/binary/buffers';
import { honoursTypedSpecies, readsToEnd } from '../../emulation/binary/species';
import { ASSUME_ES2015 } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { defineFeature, type Feature, findWorking, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { patchByAssignment } from '../../install/patch';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array-buffer/species'],
  names: ['ArrayBuffer'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.array-buffer.slice'],
  changes: ['ArrayBuffer.prototype.slice'],
  trial: 'buffers',
  datedBy: {
    module: 'es.typed-array.fill',
    reason: "The probe is stricter than core-js's, so the last repair of ES2015's binary data stands in.",
  },
};

export const feature = defineFeature(
  () => ArrayBuffer.prototype,
  'slice',
  sliceBuffer,
  (found) => honoursTypedSpecies(found) && readsToEnd(found, new ArrayBuffer(2))
);

export function install(feature: Feature): void {
  attempt(installMethod, feature);
  if (ASSUME_ES2015 || findWorking(feature)) return;
  patchByAssignment(feature.findOwner(), 'slice', sliceBuffer);
  feature.installed = true;
}

/**
 * Copies a range of a buffer.
 * @example arrayBufferSlice(new ArrayBuffer(4), 1).byteLength; // 3
 */
export const arrayBufferSlice: (buffer: ArrayBuffer, start?: number, end?: number) => ArrayBuffer =
  methodPonyfill(feature);
