import { defineFeature, methodPonyfill } from '../../install/feature';
import { applyToPrimitive, OrdinaryToPrimitive, ToObject } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Date.prototype.toJSON', 'JSON.stringify'],
  coreJs: ['es.date.to-json'],
  trial: 'dates',
};

/** https://tc39.es/ecma262/#sec-date.prototype.tojson */
function toJSON(this: unknown, _key: unknown): unknown {
  const date = ToObject(this, 'Date.prototype.toJSON');
  const time = OrdinaryToPrimitive(applyToPrimitive(date, 'number'), 'number');
  return typeof time === 'number' && !isFinite(time) ? null : date.toISOString();
}

// PhantomJS throws on an invalid date.
export const feature = defineFeature(
  () => Date.prototype,
  'toJSON',
  toJSON,
  (native) => native.call(new Date(NaN)) === null
);

/**
 * Gives a date as JSON has it.
 * @example dateToJson(new Date(NaN)); // null
 */
export const dateToJson: (date: Date, key?: unknown) => string | null = methodPonyfill(feature);
