import { ToString } from '../../operations/conversion';
import type { AnyObject, Callable } from '../../types/internal';

function digitAt(text: string, index: number): number {
  const digit = text.charCodeAt(index) - 48;
  return digit >= 0 && digit <= 9 ? digit : NaN;
}

/** https://tc39.es/ecma262/#sec-getsubstitution */
export function GetSubstitution(
  matched: string,
  text: string,
  position: number,
  captures: (string | undefined)[],
  groups: AnyObject | undefined,
  template: string
): string {
  let result = '';
  let done = 0;
  for (let dollar; (dollar = template.indexOf('$', done)) >= 0;) {
    result += template.slice(done, dollar);
    done = dollar + 2;
    const char = template.charAt(dollar + 1);
    const oneDigit = digitAt(template, dollar + 1);
    const twoDigits = oneDigit * 10 + digitAt(template, dollar + 2);
    const nameEnd = char === '<' && groups ? template.indexOf('>', done) : -1;

    if (char === '$') result += '$';
    else if (char === '&') result += matched;
    else if (char === '`') result += text.slice(0, position);
    else if (char === "'") result += text.slice(position + matched.length);
    else if (twoDigits > 0 && twoDigits <= captures.length) {
      result += captures[twoDigits - 1] || '';
      done++;
    } else if (oneDigit > 0 && oneDigit <= captures.length) result += captures[oneDigit - 1] || '';
    else if (nameEnd >= 0) {
      const capture = groups![template.slice(done, nameEnd)];
      if (capture !== undefined) result += ToString(capture);
      done = nameEnd + 1;
    } else {
      result += '$';
      done--;
    }
  }
  return result + template.slice(done);
}

/** The second argument of `replace`: a function stays, anything else becomes a template. */
export function toReplacer(value: unknown): Callable | string {
  return typeof value === 'function' ? (value as Callable) : ToString(value);
}
