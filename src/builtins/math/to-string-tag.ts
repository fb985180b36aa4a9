import { TO_STRING_TAG } from '../../host/symbols';
import { defineFeature } from '../../install/feature';
import { installReadOnly } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['object/to-string'],
  names: ['Symbol.toStringTag'],
  coreJs: ['es.math.to-string-tag'],
  changes: ['Math.@toStringTag'],
};

/** https://tc39.es/ecma262/#sec-math-%symbol.tostringtag% */
export const feature = defineFeature(() => Math, TO_STRING_TAG, 'Math');

export const install = installReadOnly;
