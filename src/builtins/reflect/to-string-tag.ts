import { TO_STRING_TAG } from '../../host/symbols';
import { defineFeature } from '../../install/feature';
import { installReadOnly } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['object/to-string', 'reflect/apply'],
  names: [],
  coreJs: ['es.reflect.to-string-tag'],
  changes: ['Reflect.@toStringTag'],
};

/** https://tc39.es/ecma262/#sec-reflect-%symbol.tostringtag% */
export const feature = defineFeature(() => Reflect, TO_STRING_TAG, 'Reflect');

export const install = installReadOnly;
