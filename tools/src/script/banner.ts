export const BANNER = '/*! esfill | MIT */';

/** Whether a file was written by `esfill build`. A bundle that only starts with such a script does not count. */
export function isPolyfillScript(text: string): boolean {
  return text.startsWith(`${BANNER}\n`) && /^.*\n.*\n(\/\/# sourceMappingURL=.*\n)?$/.test(text);
}

/** Removes the plugin's scripts from a bundle. They refer to every built-in that they repair, so they must not be scanned. */
export const withoutPolyfills = (code: string): string => code.replace(/\/\*! esfill \| MIT \*\/[^\n]*/g, '');
