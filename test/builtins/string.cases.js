import { can, drain, fails, feature, keyed, only, same } from '../conformance/harness';

const SMILE = '\ud83d\ude00';

feature('string/raw string/from-code-point string/code-point-at string/iterator string/at', {
  'join raw parts'() {
    same([String.raw({ raw: 'abc' }, 1), String.raw({ raw: [] }, 1)], ['a1bc', '']);
    fails(TypeError, () => String.raw({}));
  },
  'convert code points both ways'() {
    same(String.fromCodePoint(97, 0x1f600), `a${SMILE}`);
    same(
      [SMILE.codePointAt(0), SMILE.codePointAt(1), SMILE.codePointAt(2), SMILE.at(-1)],
      [0x1f600, 0xde00, undefined, '\ude00']
    );
    [-1, 0.5, 0x110000, NaN].forEach((bad) => fails(RangeError, () => String.fromCodePoint(bad)));
  },
  'iterate by code point'() {
    same(drain(`a${SMILE}\ud800`[Symbol.iterator]()), ['a', SMILE, '\ud800']);
  },
});

feature('string/includes string/starts-with string/ends-with', {
  'search from a position'() {
    same(
      [
        'abc'.includes('b', 2),
        'abc'.includes('', 9),
        'abc'.startsWith('b', 1),
        'abc'.endsWith('b', 2),
        'a'.endsWith('ba'),
      ],
      [false, true, true, true, false]
    );
  },
  'refuse a pattern, unless it denies being one'() {
    fails(TypeError, () => 'a'.includes(/a/));
    fails(TypeError, () => 'a'.endsWith(Symbol()));
    same('/a/'.startsWith(keyed(Symbol.match, false, /a/)), true);
  },
});

feature('string/repeat string/pad-start string/pad-end string/substr', {
  'repeat, within reason'() {
    same(['ab'.repeat(3.9), ''.repeat(2 ** 30)], ['ababab', '']);
    [-1, Infinity, 2 ** 40].forEach((count) => fails(RangeError, () => 'a'.repeat(count)));
  },
  'pad with part of the filler'() {
    same(['a'.padStart(4, 'xy'), 'a'.padEnd(3), 'a'.padEnd(9, ''), 'abc'.padStart(2)], ['xyxa', 'a  ', 'a', 'abc']);
    fails(TypeError, () => String.prototype.padEnd.call(undefined));
  },
  'take a length from a start'() {
    same(['abcd'.substr(-3, 2), 'abcd'.substr(1), 'abcd'.substr(1, -1)], ['bc', 'bcd', '']);
  },
});

feature('string/trim string/trim-start string/trim-end string/trim-left string/trim-right', {
  'remove all white space and nothing else'() {
    const space = '\t\n\v\f\r \xa0\u1680\u2000\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';
    const text = `${space}\u180e\x85\u200b${space}`;
    same([text.trim().length, text.trimStart().charAt(0), text.trimEnd().slice(-1)], [3, '\u180e', '\u200b']);
    same([''.trimLeft === ''.trimStart, ''.trimRight === ''.trimEnd], [true, true]);
  },
});

feature(
  'string/anchor string/big string/blink string/bold string/fixed string/fontcolor string/fontsize string/italics string/link string/small string/strike string/sub string/sup',
  {
    'write their tags, and escape quotes in attributes'() {
      same(
        ['big', 'blink', 'bold', 'fixed', 'italics', 'small', 'strike', 'sub', 'sup']
          .map((name) => ''[name]())
          .join(''),
        '<big></big><blink></blink><b></b><tt></tt><i></i><small></small><strike></strike><sub></sub><sup></sup>'
      );
      same(
        ['<'.anchor('"'), 'x'.link('u'), 'x'.fontcolor('c'), 'x'.fontsize(1)],
        ['<a name="&quot;"><</a>', '<a href="u">x</a>', '<font color="c">x</font>', '<font size="1">x</font>']
      );
      fails(TypeError, () => ''.bold.call(null));
    },
  }
);

feature('string/normalize', {
  'gives all four forms'() {
    same(
      ['NFC', 'NFD', 'NFKC', 'NFKD'].map((form) => '\u1e9b\u0323'.normalize(form)),
      ['\u1e9b\u0323', '\u017f\u0323\u0307', '\u1e69', 's\u0323\u0307']
    );
    same(
      ['\u1112\u1161\u11ab'.normalize(), '\ud55c'.normalize('NFD'), '\ud835\udc00'.normalize('NFKC')],
      ['\ud55c', '\u1112\u1161\u11ab', 'A']
    );
    fails(RangeError, () => ''.normalize('nfc'));
    fails(RangeError, () => ''.normalize(null));
  },
});

feature('string/is-well-formed string/to-well-formed', {
  'find and replace lone surrogates'() {
    same(
      [SMILE.isWellFormed(), '\ude00\ud83d'.isWellFormed(), `\ud800${SMILE}\udc00`.toWellFormed()],
      [true, false, `\ufffd${SMILE}\ufffd`]
    );
  },
});

feature('string/match string/replace string/search string/split', {
  'hand over to their argument'() {
    ['match', 'replace', 'search', 'split'].forEach((name) =>
      same('text'[name](keyed(Symbol[name], (text) => name + text)), name + 'text')
    );
  },
  'hand over the receiver as it is'() {
    same('text'.match(keyed(Symbol.match, (text) => typeof text)), 'string');
  },
  'make a pattern of any other argument'() {
    same(
      ['a1'.match('1'), 'a1'.search('1'), 'a1'.match(1), 'a1'.search(), Array.from('11'.matchAll(1)).length],
      [['1'], 1, ['1'], 0, 2]
    );
  },
  'replace from the lastIndex of a sticky pattern'() {
    const sticky = () => keyed('lastIndex', 1, new RegExp('a', 'y'));
    same(['ba'.replace(sticky(), 'X'), 'ab'.replace(sticky(), 'X')], ['bX', 'ab']);
  },
  'keep a surrogate pair whole under u'() {
    only(can.matchCodePoints);
    const empty = new RegExp('(?:)', 'gu');
    same(
      ['\ud83d\ude00'.replace(empty, '-'), '\ud83d\ude00'.replaceAll(empty, '-')],
      ['-\ud83d\ude00-', '-\ud83d\ude00-']
    );
  },
  'work as in ES5 on strings and patterns'() {
    same(
      ['a1b2'.split(/\d/), 'a,b,c'.split(',', 2), 'ab'.split(), 'ab'.split('')],
      [['a', 'b', ''], ['a', 'b'], ['ab'], ['a', 'b']]
    );
    same(
      [
        'a.a'.replace('.', '$&$$'),
        'aba'.replace(/a/g, (_, index) => index),
        'ab'.search('b'),
        'a1b2'.match(/\d/g),
        'ab'.match('b').index,
      ],
      ['a.$a', '0b2', 1, ['1', '2'], 1]
    );
  },
});

feature('string/replace-all string/match-all regexp/match-all', {
  'replace every occurrence'() {
    same(
      [
        'aaa'.replaceAll('aa', '[$&]'),
        'ab'.replaceAll('', '-'),
        'a.a'.replaceAll('a', (_, index) => index),
        'a1'.replaceAll(/\d/g, ''),
      ],
      ['[aa]a', '-a-b-', '0.2', 'a']
    );
    fails(TypeError, () => 'a'.replaceAll(/a/, ''));
  },
  'iterate over matches without moving the pattern'() {
    const pattern = /(\d)|x*/g;
    same(
      drain('1a'.matchAll(pattern)).map((match) => [match[0], match.index]),
      [
        ['1', 0],
        ['', 1],
        ['', 2],
      ]
    );
    same([pattern.lastIndex, drain('aa'.matchAll('a')).length], [0, 2]);
    fails(TypeError, () => 'a'.matchAll(/a/));
  },
});
