/** Formats a list for a message: the first few names, and a count of the rest. */
export function listed(names: string[], limit: number): string {
  return names.slice(0, limit).join(', ') + (names.length > limit ? ` and ${names.length - limit} more` : '');
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** `array/flat-map` is `arrayFlatMap`. */
export function camelCase(id: string): string {
  return id.replace(/[-/](\w)/g, (_, letter: string) => letter.toUpperCase());
}
