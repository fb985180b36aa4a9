import { feature } from './constructor';
import { upserter } from '../../emulation/collections/upsert';
import { RELY_ON_COLLECTIONS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { constructorPonyfill } from '../../install/feature';

/** The steps of `getOrInsert` and `getOrInsertComputed`. */
export const upsert = attempt(upserter, RELY_ON_COLLECTIONS ? globalObject.Map : constructorPonyfill(feature))!;
