import { normalizeText } from '../../emulation/normalization/normalize';
import { decomposes } from '../../emulation/normalization/probe';
import { rangeError } from '../../host/errors';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToString } from '../../operations/conversion';
import { thisString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  standalone: 'emulation/normalization/probe',
  names: ['String.prototype.normalize'],
  coreJs: [],
  datedBy: { module: 'es.object.values', reason: 'core-js has no module for it, so one of ES2017 stands in.' },
};

const METHOD = 'String.prototype.normalize';

/** https://tc39.es/ecma262/#sec-string.prototype.normalize */
function normalize(this: unknown): string {
  const text = thisString(this, METHOD);
  const form = arguments[0] === undefined ? 'NFC' : ToString(arguments[0]);
  const index = ['NFC', 'NFD', 'NFKC', 'NFKD'].indexOf(form);
  if (index < 0) throw rangeError(METHOD, 'the form is not NFC, NFD, NFKC or NFKD');
  return normalizeText(text, index > 1, index % 2 === 0);
}

export const feature = defineFeature(() => String.prototype, 'normalize', normalize, decomposes);

/**
 * Gives a Unicode normalization form of a string.
 * @example stringNormalize('ﬁ', 'NFKC'); // 'fi'
 */
export const stringNormalize: (text: string, form?: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' | (string & {})) => string =
  methodPonyfill(feature);
