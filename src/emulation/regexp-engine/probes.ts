// These are apart from the features, so that `detect()` loads neither the matcher nor the tables. On a correct engine,
// none of them matches, so RegExp.$1 is not overwritten.
import { globalObject } from '../../host/global';
import { defineFeature, type Feature } from '../../install/feature';

export const honoursLookbehind = (Constructor: RegExpConstructor): boolean => !new Constructor('(?<!a)b').exec('ab');

export const honoursUnicode = (Constructor: RegExpConstructor): boolean =>
  !new Constructor('^(?!\\u{10000})', 'u').exec('\ud800\udc00');

export const honoursProperties = (Constructor: RegExpConstructor): boolean =>
  !new Constructor('^(?!\\p{L})', 'u').exec('\xe9');

export const honoursIndices = (Constructor: RegExpConstructor): boolean => new Constructor('', 'd').hasIndices;

const syntaxFeature = (probe: Feature['probe']): Feature => defineFeature(() => globalObject, 'RegExp', RegExp, probe);

export const regexpLookbehindFeature = syntaxFeature(honoursLookbehind);
export const regexpUnicodeFeature = syntaxFeature(honoursUnicode);
export const regexpPropertyEscapesFeature = syntaxFeature(honoursProperties);
export const regexpIndicesFeature = syntaxFeature(honoursIndices);
