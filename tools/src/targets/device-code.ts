// A device's code says which features it lacks. The report page writes it, so this needs no built-in beyond ES5.
//
// Version 1 is `device-1-` and digits of Crockford's base 32. Their bits are the lengths of runs in the list of features,
// by turns present and lacking, each plus one in Elias's gamma code. The last two digits are a checksum. Features are
// only ever added to the end of the list, and one that a code does not reach counts as lacking. A feature whose probe gets
// stricter is added again with its revision, and only that entry is read from then on.

const PREFIX = 'device-1-';
const DIGITS = '0123456789abcdefghjkmnpqrstvwxyz';

function checksumOf(digits: string): string {
  let sum = 1;
  for (let index = 0; index < digits.length; index++) sum = (sum * 37 + DIGITS.indexOf(digits[index])) % 1021;
  return DIGITS[sum >> 5] + DIGITS[sum & 31];
}

export function encodeDevice(isLacking: boolean[]): string {
  let bits = '';
  for (let start = 0, kind = false; start < isLacking.length; kind = !kind) {
    let end = start;
    while (isLacking[end] === kind) end++;
    const binary = (end - start + 1).toString(2);
    bits += binary.slice(1).replace(/./g, '0') + binary;
    start = end;
  }
  const digits = bits.replace(/.{1,5}/g, (group) => DIGITS[parseInt((group + '0000').slice(0, 5), 2)]);
  return PREFIX + (digits + checksumOf(digits)).replace(/.{6}(?=.)/g, '$&-');
}

/**
 * Returns, for each of the first `count` features, whether the device lacks it. Returns undefined for a mistyped code.
 */
export function decodeDevice(code: string, count: number): boolean[] | undefined {
  const typed = code.slice(PREFIX.length).replace(/-/g, '').replace(/[il]/g, '1').replace(/o/g, '0');
  const digits = typed.slice(0, -2);
  if (!/^[^\Wu_]+$/.test(digits) || checksumOf(digits) !== typed.slice(-2)) return undefined;
  let bits = digits.replace(/./g, (digit) => (DIGITS.indexOf(digit) + 32).toString(2).slice(1));
  const isLacking: boolean[] = [];
  for (let kind = false, zeros; (zeros = bits.indexOf('1')) >= 0; kind = !kind) {
    for (let run = parseInt(bits.slice(0, 2 * zeros + 1), 2) - 1; run && isLacking.length < count; run--)
      isLacking.push(kind);
    bits = bits.slice(2 * zeros + 1);
  }
  while (isLacking.length < count) isLacking.push(true);
  return isLacking;
}
