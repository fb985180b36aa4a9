import { feature } from './constructor';
import { setReader } from '../../emulation/collections/set-operations';
import { RELY_ON_COLLECTIONS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { constructorPonyfill } from '../../install/feature';

/** Reads the receiver of a set operation. */
export const readSet = attempt(setReader, RELY_ON_COLLECTIONS ? globalObject.Set : constructorPonyfill(feature))!;
