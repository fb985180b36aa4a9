import { isRaw } from '../../emulation/raw-json';
import { defineFeature, ponyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2026,
  names: ['JSON.isRawJSON'],
  coreJs: ['es.json.is-raw-json'],
  declares: 'interface JSON { isRawJSON(value: unknown): value is { readonly rawJSON: string }; }',
};

function isRawJSON(value: unknown): boolean {
  return isRaw(value);
}

export const feature = defineFeature(() => JSON, 'isRawJSON', isRawJSON);

/**
 * Tells whether a value came from `jsonRawJson`.
 * @example jsonIsRawJson({ rawJSON: '1' }); // false
 */
export const jsonIsRawJson: (value: unknown) => value is { readonly rawJSON: string } = ponyfill(feature);
