import { TO_STRING_TAG } from '../../host/symbols';
import { defineFeature } from '../../install/feature';
import { installReadOnly } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['object/to-string'],
  names: ['Symbol.toStringTag'],
  coreJs: ['es.json.to-string-tag'],
  changes: ['JSON.@toStringTag'],
};

/** https://tc39.es/ecma262/#sec-json-%symbol.tostringtag% */
export const feature = defineFeature(() => JSON, TO_STRING_TAG, 'JSON');

export const install = installReadOnly;
