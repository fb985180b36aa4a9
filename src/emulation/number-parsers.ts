import { globalObject } from '../host/global';
import { asBuiltIn } from '../install/define';
import type { Feature } from '../install/feature';
import { defineGlobal } from '../install/globals';
import { installValue } from '../install/install';
import { ToString } from '../operations/conversion';
import { trimLeading } from '../operations/whitespace';
import type { Callable } from '../types/internal';

/** V8 3.14 and MuJS do not skip all white space. */
export function readsAsES5(parse: Callable): boolean {
  return parse('\ufeff\u3000\xa08') === 8;
}

/** The text from its first character that is not white space. */
export function toNumericText(value: unknown): string {
  const text = ToString(value);
  return text.charCodeAt(0) > 32 && text.charCodeAt(0) < 128 ? text : trimLeading(text);
}

/** The method of `Number` is the same object as the global function, so a faulty global is replaced too. */
export function installParser(feature: Feature): void {
  const name = feature.key as string;
  if (!readsAsES5(globalObject[name])) defineGlobal(name, asBuiltIn(feature.value, name));
  installValue(feature, globalObject[name]);
}
