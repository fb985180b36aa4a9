import { createDataView } from '../../emulation/binary/data-view';
import { globalObject } from '../../host/global';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installWrapper } from '../../install/wrap';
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

export const install = installWrapper;

/**
 * Reads and writes numbers of any type and byte order in a buffer.
 * @example new DataView(new ArrayBuffer(2)).getInt16(0); // 0
 */
const DataViewPonyfill: DataViewConstructor = constructorPonyfill(feature);
type DataViewPonyfill = globalThis.DataView;

export { DataViewPonyfill as DataView };
