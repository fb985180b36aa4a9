import { createDataView } from '../../emulation/binary/data-view';
import { installBinaryWrapper } from '../../emulation/binary/install-wrapper';
import { globalObject } from '../../host/global';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import type { DataViewClass } from '../../types/classes';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array-buffer/constructor'],
  names: ['DataView'],
  coreJs: ['es.data-view'],
  changes: ['DataView', 'DataView.prototype.constructor'],
  trial: 'buffers',
};

export const feature = constructorFeature(
  () => globalObject,
  'DataView',
  createDataView,
  (Found) => new Found(new ArrayBuffer(2), 1, undefined).byteLength === 1
);

export const install = installBinaryWrapper;

/**
 * Reads and writes numbers of any type and byte order in a buffer.
 * @example new DataView(new ArrayBuffer(2)).getInt16(0); // 0
 */
const DataViewPonyfill: DataViewClass = constructorPonyfill(feature);
type DataViewPonyfill = globalThis.DataView;

export { DataViewPonyfill as DataView };
