import { globalObject } from '../host/global';
import { defineValue } from './define';

export function defineGlobal(name: PropertyKey, value: unknown): void {
  try {
    defineValue(globalObject, name, value);
  } catch {
    // In old WebKit, an element whose id is that name gives way to assignment alone. So does a global `var`.
    globalObject[name] = value;
  }
}
