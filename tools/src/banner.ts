export const BANNER = '/*! esfill | MIT */';

/** Whether a file is one that `esfill build` wrote, rather than a bundle that starts with one. */
export function isPolyfillScript(text: string): boolean {
  return text.startsWith(`${BANNER}\n`) && /^.*\n.*\n(\/\/# sourceMappingURL=.*\n)?$/.test(text);
}
