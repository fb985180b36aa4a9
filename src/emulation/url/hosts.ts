import { domainToASCII } from './idna';
import { escaping, percentDecode, percentEncode } from './percent';
import { hexDigit } from '../../operations/strings';

// Each function returns the host as a string, or undefined on failure. https://url.spec.whatwg.org/#host-parsing

const FORBIDDEN = ' #/:<>?@[\\]^|';
const IN_DOMAIN = escaping(FORBIDDEN + '%');
const IN_OPAQUE_HOST = escaping('');

/** NaN unless all of `digits` are of that radix. */
export function parseDigits(digits: string, radix: number): number {
  let value = 0;
  for (let index = 0; index < digits.length; index++) {
    const digit = hexDigit(digits.charCodeAt(index));
    value = digit < radix ? value * radix + digit : NaN;
  }
  return value;
}

function parseIPv4Number(text: string): number {
  if (text.slice(0, 2) === '0x') return parseDigits(text.slice(2), 16);
  return text ? parseDigits(text, text.charAt(0) === '0' ? 8 : 10) : NaN;
}

function parseIPv4(parts: string[]): string | undefined {
  const numbers = parts.map(parseIPv4Number);
  const last = numbers.pop()!;
  if (numbers.length > 3 || !numbers.every((number) => number < 256) || !(last < Math.pow(256, 4 - numbers.length)))
    return undefined;
  while (numbers.length < 4) numbers.push((last >>> (8 * (3 - numbers.length))) & 255);
  return numbers.join('.');
}

function parsePieces(text: string, mayEndInIPv4: boolean): number[] {
  const parts = text ? text.split(':') : [];
  const dotted = mayEndInIPv4 && text.indexOf('.') >= 0 ? parts.pop()!.split('.') : undefined;
  const pieces = parts.map((part) => (part && part.length < 5 ? parseDigits(part, 16) : NaN));
  if (!dotted) return pieces;
  const bytes = dotted.map((part) =>
    dotted.length === 4 && String(parseDigits(part, 10) & 255) === part ? +part : NaN
  );
  return pieces.concat(bytes[0] * 256 + bytes[1], bytes[2] * 256 + bytes[3]);
}

function parseIPv6(text: string): string | undefined {
  const halves = text.split('::');
  const isCompressed = halves.length > 1;
  const pieces = parsePieces(halves[0], !isCompressed);
  const tail = parsePieces(halves[1] || '', true);
  if (halves.length > 2 || (isCompressed ? pieces.length + tail.length > 7 : pieces.length !== 8)) return undefined;
  while (pieces.length + tail.length < 8) pieces.push(0);
  if (pieces.concat(tail).some(isNaN)) return undefined;

  // The first of the longest runs of zeros is left out.
  const whole =
    ':' +
    pieces
      .concat(tail)
      .map((piece) => piece.toString(16))
      .join(':') +
    ':';
  for (let run = ':0:0:0:0:0:0:0:0:'; run.length > 3; run = run.slice(2)) {
    const start = whole.indexOf(run);
    if (start >= 0) return '[' + whole.slice(1, start || 1) + '::' + whole.slice(start + run.length, -1) + ']';
  }
  return '[' + whole.slice(1, -1) + ']';
}

function parseDomain(text: string): string | undefined {
  const domain = domainToASCII(percentDecode(text));
  if (!domain || percentEncode(domain, IN_DOMAIN) !== domain) return undefined;
  const undotted = domain.length > 1 && domain.slice(-1) === '.' ? domain.slice(0, -1) : domain;
  const last = undotted.slice(undotted.lastIndexOf('.') + 1);
  return last && (parseDigits(last, 10) >= 0 || parseIPv4Number(last) >= 0) ? parseIPv4(undotted.split('.')) : domain;
}

export function parseHost(text: string, isSpecial: boolean): string | undefined {
  if (text.charAt(0) === '[') return text.slice(-1) === ']' ? parseIPv6(text.slice(1, -1)) : undefined;
  if (isSpecial) return parseDomain(text);
  return text.split('').some((char) => !char.charCodeAt(0) || FORBIDDEN.indexOf(char) >= 0)
    ? undefined
    : percentEncode(text, IN_OPAQUE_HOST);
}
