import { jsonStringify } from './stringify';
import { createRaw, withRawValues } from '../../emulation/raw-json';
import { defineFeature, type Feature, findWorking, ponyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { patchMethod } from '../../install/patch';
import { ToString } from '../../operations/conversion';
import { IsObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  needs: ['json/stringify', 'json/is-raw-json'],
  names: ['JSON.rawJSON'],
  coreJs: ['es.json.raw-json'],
  changes: ['JSON.(rawJSON|stringify)'],
  trial: 'json',
  declares: 'interface JSON { rawJSON(text: string | number | boolean | null): { readonly rawJSON: string }; }',
};

function rawJSON(value: unknown): object {
  const text = ToString(value);
  const isPadded = text.charAt(0) <= ' ' || text.slice(-1) <= ' ';
  if (isPadded || IsObject(JSON.parse(text)))
    throw new SyntaxError('JSON.rawJSON: the text is not a single primitive value');
  return createRaw(text);
}

export const feature = defineFeature(() => JSON, 'rawJSON', rawJSON);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  patchMethod(JSON, 'stringify', withRawValues(JSON.stringify));
  installMethod(feature);
}

/**
 * Makes a value that is written to JSON as the text given.
 * @example jsonRawJson('1.0').rawJSON; // '1.0'
 */
export const jsonRawJson: (text: string | number | boolean | null) => { readonly rawJSON: string } = ponyfill(feature);

/**
 * `JSON.stringify` that knows the values of `jsonRawJson`.
 * @example jsonStringifyRaw([jsonRawJson('1.0')]); // '[1.0]'
 */
export const jsonStringifyRaw: JSON['stringify'] = findWorking(feature) ? jsonStringify : withRawValues(jsonStringify);
