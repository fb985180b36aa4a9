import fc from 'fast-check';
import { expect, it } from 'vitest';
import { feature } from '../../dist/esm/builtins/string/normalize.mjs';

const FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD'];
const ALL = Array.from({ length: 0x110000 }, (_, codePoint) => String.fromCodePoint(codePoint));
const differs = (text) => FORMS.some((form) => feature.value.call(text, form) !== text.normalize(form));

it('agrees with the native on every code point, and on its decomposition', () => {
  expect(ALL.filter((char) => differs(char) || differs(char.normalize('NFD')))).toEqual([]);
});

it('agrees with the native on sequences', () => {
  const composites = ALL.filter((char) => char.normalize('NFKD') !== char && !/\p{sc=Hangul}|\p{sc=Han}/u.test(char));
  const pick = (list) => fc.nat(list.length - 1).map((index) => list[index]);
  const unit = fc.oneof(
    pick(composites),
    pick(composites).map((char) => char.normalize('NFD')),
    pick(ALL.filter((char) => /\p{M}/u.test(char))),
    pick(ALL.slice(0x300, 0x346)),
    pick([...'\u1100\u1161\u11a7\u11a8\uac00\uac01a\ud800'])
  );
  fc.assert(
    fc.property(fc.array(unit), (units) => !differs(units.join(''))),
    { numRuns: 20_000 }
  );
});
