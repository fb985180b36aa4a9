// The emulated regular expressions, beside a current engine's own, on generated patterns and texts.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bundle } from '../support/bundle';
import { AUTO, evaluate, onEngines } from '../support/engines';
import { REGEXP_ENTRIES } from '../support/regexps';

const words = (text) => fc.constantFrom(...text.split(/\s+/));

const ATOMS = String.raw`a a b b A k s 1 - é ß ſ 😀 𐐀 . . \d \w \W \s \S \n \x61 \u0062 \cJ \0 \/ \ud83d \ude00 \ud83d\ude00
  [ab] [^a] [a-z] [^\W1] [\d-] [\b] [^] [] [é😀] [^😀] [\ud83d]`;
const UNICODE_ATOMS = String.raw`\u{1f600} [\u{10400}-\u{1f600}] \p{L} \P{L} \p{Lu} \P{Lu} [^\p{Ll}1] \p{sc=Latn} [\p{Emoji}\p{P}]`;
const LEGACY_ATOMS = String.raw`\8 \141 \c \c1 \x6 \u12 \p{L} \k ] { a{,2}`;
const NOISE = String.raw`( ) (? (?< (?<= [ [b-a] [\d-a] * {2,1} {1} \ \k<z> \9 \u{110000} \p{Nope} \p{ \- \_ \00 }`;

const quantifier = fc.oneof(
  { weight: 2, arbitrary: fc.constant('') },
  words('* + ? *? +? ?? {2} {0,2} {1,} {1,2}? {0}')
);

function patternOf(atoms) {
  return fc.letrec((tie) => ({
    pattern: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((each) => each.join('|')),
    sequence: fc.array(tie('term'), { maxLength: 3 }).map((terms) => terms.join('')),
    term: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'pattern' },
      { weight: 8, arbitrary: fc.tuple(atoms, quantifier).map((parts) => parts.join('')) },
      { weight: 2, arbitrary: words(String.raw`^ $ \b \B (?:\1) (?:\1) (?:\2)`) },
      {
        weight: 4,
        arbitrary: fc
          .tuple(words('( ( (?:'), tie('pattern'), quantifier)
          .map(([open, body, end]) => `${open}${body})${end}`),
      },
      {
        weight: 4,
        arbitrary: fc.tuple(words('(?<= (?<= (?<! (?= (?!'), tie('pattern')).map(([open, body]) => `${open}${body})`),
      }
    ),
  })).pattern;
}

const text = fc
  .array(fc.constantFrom(...'aaabbbABk1- \néÉſK😀𐐀𐐨', '\ud83d', '\ude00'), { maxLength: 7, size: 'max' })
  .map((chars) => chars.join(''));

/** Each has something that no old engine accepts, so that it is emulated everywhere. */
function inputOf(atoms, ownFlags, frames) {
  return fc
    .tuple(patternOf(atoms), frames, fc.subarray([...'gimsy']), text, fc.nat(2))
    .map(([pattern, frame, flags, subject, lastIndex]) => [
      frame.replace('_', () => pattern),
      ownFlags + flags.join(''),
      subject,
      lastIndex,
    ]);
}

const NAMED = String.raw`_ _ (?<n>_) (?<n>.?)(?:_)\k<n>`;
const INPUTS = {
  'with d': inputOf(words(`${ATOMS} ${LEGACY_ATOMS}`), 'd', words(NAMED)),
  'with d and u': inputOf(words(`${ATOMS} ${UNICODE_ATOMS}`), 'ud', words(NAMED)),
  'after a lookbehind': inputOf(words(ATOMS), '', words(String.raw`(?<=a|^)_ (?<![ab])_ (?<=_)b (?<!_)a+ (?<=b+|\s)_`)),
  'with faults in their syntax': inputOf(words(`${ATOMS} ${NOISE}`), 'du', words('_')),
};

function use(source, flags, text, lastIndex) {
  const make = () => {
    const regexp = new RegExp(source, flags);
    regexp.lastIndex = lastIndex;
    return regexp;
  };
  const regexp = make();
  const match = regexp.exec(text);
  const found = match && [match, match.index, match.groups, match.indices, match.indices && match.indices.groups];
  const statics = match && [RegExp.$1, RegExp.lastMatch, RegExp.leftContext];
  const uses = [text.replace(make(), '[$&$1$<n>]'), text.split(make()), text.match(make()), text.search(make())];
  return [String(regexp), regexp.source, regexp.flags, regexp.lastIndex, found, statics, uses];
}

const escaped = (json) => json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The results leave the engine in ASCII, because a lone surrogate would not survive its output. */
const outcomes = (engine, scripts, inputs) =>
  evaluate(
    engine,
    [...scripts, `var inputs = ${escaped(JSON.stringify(inputs))};`],
    `() => inputs.map((input) => {
      try { return JSON.stringify((${use})(...input), (_, value) => typeof value === 'string' ? escape(value) : value); }
      catch (error) { return error.name; }
    })`
  );

/** V8 can start a `u` match between the halves of a surrogate pair, which the standard does not allow. */
const mayBeMisjudged = ([source, flags, text, lastIndex]) =>
  flags.includes('u') &&
  /[\ud800-\udbff][\udc00-\udfff]/.test(text) &&
  (lastIndex > 0 || /\\B|\(\?<?!|\\[12k]/.test(source));

/** Where it has the flags, an engine judges single characters itself. Safari 12 is wrong about the validity of these two. */
const isMisjudged = ({ name }, [source, flags]) =>
  name === 'safari-12' && flags.includes('u') && /\[\\(b|d-a)\]/.test(source);

const SETUPS = {
  'its entries alone': async () => [await bundle(REGEXP_ENTRIES)],
  'its entries after esfill/auto': async () => [AUTO, await bundle(REGEXP_ENTRIES)],
};

function compare(engine, reference) {
  it.each(Object.keys(INPUTS).map((name, index) => [name, Object.keys(SETUPS)[index % 2]]))(
    '%s, with %s',
    async (name, setup) => {
      const inputs = fc
        .sample(INPUTS[name], 5 * fc.readConfigureGlobal().numRuns)
        .filter((input) => !mayBeMisjudged(input) && !isMisjudged(engine, input));
      const [own, native] = await Promise.all([
        outcomes(engine, await SETUPS[setup](), inputs),
        outcomes(reference, [], inputs),
      ]);
      const differing = inputs
        .map((input, index) => ({ input, own: own[index], native: native[index] }))
        .filter(({ own, native }) => own !== native)
        .sort((a, b) => a.input[0].length - b.input[0].length);
      expect(native.filter((outcome) => outcome.includes('[[')).length).toBeGreaterThan(inputs.length / 20);
      expect(
        differing
          .slice(0, 4)
          .map((row) => escaped(JSON.stringify(row)))
          .join('\n')
      ).toBe('');
    }
  );
}

describe('regular expressions', () => onEngines(['node-0.10', 'node-6', 'safari-12'], compare, 'node-26'));
