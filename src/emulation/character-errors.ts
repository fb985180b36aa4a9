import { globalObject } from '../host/global';
import type { AnyObject, Callable } from '../types/internal';

// Shared code for `atob` and `btoa`.

/** JavaScriptCore's shell throws a plain error, which a program cannot tell from others. */
export function refusesCharacters(found: Callable, text: string): boolean {
  try {
    found.call(globalObject, text);
    return false;
  } catch (error) {
    return (error as AnyObject).code === 5;
  }
}
