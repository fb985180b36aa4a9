import { sliceBuffer } from '../../emulation/binary/buffers';
import { honoursTypedSpecies } from '../../emulation/binary/species';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, needs: ['array-buffer/species'] };

export const feature = defineFeature(() => ArrayBuffer.prototype, 'slice', sliceBuffer, honoursTypedSpecies);

/**
 * Copies a range of a buffer.
 * @example arrayBufferSlice(new ArrayBuffer(4), 1).byteLength; // 3
 */
export const arrayBufferSlice: (buffer: ArrayBuffer, start?: number, end?: number) => ArrayBuffer =
  methodPonyfill(feature);
