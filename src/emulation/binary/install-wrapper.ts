import { ASSUME_ES2015 } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import type { Feature } from '../../install/feature';
import { installWrapper } from '../../install/wrap';
import { HasOwnProperty } from '../../operations/objects';

/** In old WebKit, each buffer and view has a `constructor` of its own, which a wrapper would not be. So the natives stay. */
export const hasFixedConstructors = !ASSUME_ES2015 && attempt(() => HasOwnProperty(new ArrayBuffer(0), 'constructor'));

export function installBinaryWrapper(feature: Feature): void {
  if (!hasFixedConstructors) installWrapper(feature);
}
