import { createObject } from '../host/natives';

// This avoids regular expressions, because a match would overwrite RegExp.$1.

function tableOf(characters: string): Record<string, true | undefined> {
  const table = createObject(null);
  for (const char of characters.split('')) table[char] = true;
  return table;
}

/** A table, since an interpreter reads one faster than it calls a function. */
export const WHITE_SPACE = tableOf(
  '\t\n\v\f\r \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff'
);

export function trimLeading(text: string): string {
  let start = 0;
  while (WHITE_SPACE[text[start]]) start++;
  return text.slice(start);
}

export function trimTrailing(text: string): string {
  let end = text.length;
  while (WHITE_SPACE[text[end - 1]]) end--;
  return text.slice(0, end);
}
