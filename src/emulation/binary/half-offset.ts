import { ASSUME_ES2015 } from '../../host/assumptions';
import { rangeError } from '../../host/errors';

/** Where a half lies in a view. The first DataViews throw errors of their own for one that is out of range. */
export function checkHalfOffset(view: DataView, offset: number, method: string): number {
  if (!ASSUME_ES2015 && offset + 2 > view.byteLength) throw rangeError(method, 'the offset is out of range');
  return offset;
}
