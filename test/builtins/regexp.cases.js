import { can, drain, fails, feature, keyed, ok, only, same } from '../conformance/harness';

feature('regexp/constructor regexp/exec regexp/species', {
  'names groups without shifting their numbers'() {
    const match = new RegExp('(?:x)[(](a)(?=b)(?<second>b)').exec('x(ab');
    same([match.groups, match[2], Object.getPrototypeOf(match.groups)], [{ second: 'b' }, 'b', null]);
    ok('groups' in /a/.exec('a'));
  },
  'refers back by name'() {
    ok(new RegExp('^(?<a>.)\\k<a>1$').test('xx1') && new RegExp('(?<\\u0061>.)').exec('x').groups.a === 'x');
    ['(?<a>.)(?<a>.)', '(?<1>.)', '(?<a>.)\\k<b>', '(?<a', '(?<a>?:b)'].forEach((source) =>
      fails(SyntaxError, () => new RegExp(source))
    );
    fails(SyntaxError, () => new RegExp('a', 'yy'));
  },
  'takes patterns and lookalikes'() {
    const pattern = /a/g;
    ok(RegExp(pattern) === pattern && pattern instanceof RegExp && pattern.constructor === RegExp);
    same(
      [String(new RegExp(pattern, 'i')), String(new RegExp(keyed(Symbol.match, true, { source: 'b', flags: 'm' })))],
      ['/a/i', '/b/m']
    );
    same(new RegExp(new RegExp('(?<a>.)', 's')).exec('\n').groups, { a: '\n' });
  },
  'is its own species'() {
    ok(RegExp[Symbol.species] === RegExp);
  },
  'reads lastIndex as ES2015 does'() {
    only(can.keepAnyLastIndex);
    same(keyed('lastIndex', -1, /a/g).exec('a').index, 0);
    const plain = keyed('lastIndex', 5, /a/);
    same([plain.exec('b'), plain.lastIndex], [null, 5]);
  },
});

feature('regexp/sticky regexp/dot-all regexp/flags regexp/to-string regexp/test', {
  'show their flags'() {
    const pattern = new RegExp('(?<a>.)/', 'ysg');
    same(
      [pattern.flags, pattern.sticky, pattern.dotAll, /a/.sticky, String(pattern)],
      ['gsy', true, true, false, '/(?<a>.)\\//gsy']
    );
  },
  'a dot takes line breaks, except in a class or escaped'() {
    same([new RegExp('^.$', 's').test('\n'), new RegExp('[.]|\\.', 's').test('\n')], [true, false]);
  },
  'a sticky tokenizer ends'() {
    const token = new RegExp('\\s*(\\d+|[a-z]+)', 'y');
    const tokens = [];
    for (let match; (match = token.exec('ab 12 ? c'));) tokens.push([match[1], match.index, match.length]);
    same(
      [tokens, token.lastIndex],
      [
        [
          ['ab', 0, 2],
          ['12', 2, 2],
        ],
        0,
      ]
    );
  },
  'a sticky pattern sees what is before it'() {
    only(can.lookBeforeLastIndex);
    same(
      ['^b', '\\bb', 'b', ''].map((source) => keyed('lastIndex', 1, new RegExp(source, 'y')).test('ab')),
      [false, false, true, true]
    );
  },
});

feature('regexp/match regexp/replace regexp/search regexp/split', {
  'replace by name'() {
    const date = new RegExp('(?<y>\\d{4})-(?<m>\\d\\d)', 'g');
    same('2019-06 2020-01'.replace(date, '$<m>/$<y>$<z>$3'), '06/2019$3 01/2020$3');
    same(
      '2019-06'.replace(date, (...args) => args[args.length - 1].m),
      '06'
    );
    same('a'.replace(/a/, '$<y>'), '$<y>');
  },
  'heed the sticky flag'() {
    same(
      [
        'aaba'.match(new RegExp('a', 'gy')),
        'ba'.search(new RegExp('a', 'y')),
        'aaba'.replace(new RegExp('a', 'gy'), '-'),
      ],
      [['a', 'a'], -1, '--ba']
    );
  },
  "go through the pattern's own exec"() {
    const pattern = keyed('exec', () => keyed('index', 1, ['b']), /x/);
    same(['abc'.replace(pattern, '-'), 'abc'.search(pattern), pattern.test('')], ['a-c', 1, true]);
  },
  'split with captures and a limit'() {
    same(
      ['a1b2c'.split(/(\d)/, 4), 'ab'.split(new RegExp('', 'y')), ''.split(/x*/, 1)],
      [['a', '1', 'b', '2'], ['a', 'b'], []]
    );
    only(can.leaveGroupsUndefined);
    same('ab'.split(new RegExp('(?<x>x)?')), ['a', undefined, 'b']);
  },
});

feature('regexp/escape', {
  'escapes syntax, punctuation, space and a leading letter'() {
    same(RegExp.escape('a.b-c \n_\ud800'), '\\x61\\.b\\x2dc\\x20\\n_\\ud800');
    fails(TypeError, () => RegExp.escape(1));
  },
});

feature('regexp/match-all regexp/escape regexp/sticky', {
  'matchAll gives groups'() {
    same(
      drain('ab'.matchAll(new RegExp('(?<letter>.)', 'g'))).map(({ groups }) => groups.letter),
      ['a', 'b']
    );
  },
  'escape leaves an astral character alone'() {
    same(RegExp.escape('\ud840\udc2a'), '\ud840\udc2a');
  },
  'sticky holds every alternative in place'() {
    same(new RegExp('a|bc', 'y').exec('xa'), null);
  },
});

const exec = (source, flags, text) => new RegExp(source, flags).exec(text);

feature('regexp/lookbehind', {
  'captures backwards inside a lookbehind'() {
    same(Array.from(exec('(?<=(\\d+)(\\d+))$', '', '1053')), ['', '1', '053']);
    same([exec('(?<=\\1(a))b', '', 'ab aab').index, exec('(?<!\\$)\\b\\d+', '', '$4 5')[0]], [5, '5']);
  },
  'works in every method that takes a regular expression'() {
    const make = (flags) => new RegExp('(?<=(?<key>\\w)=)\\d', flags);
    const text = 'a=1 2 b=3';
    same([text.replace(make('g'), '$<key>'), text.match(make('g')), text.search(make())], ['a=a 2 b=b', ['1', '3'], 2]);
    same([text.split(make()), text.replaceAll(make('g'), '')], [['a=', 'a', ' 2 b=', 'b', ''], 'a= 2 b=']);
    same(
      Array.from(text.matchAll(make('g')), ({ groups }) => groups.key),
      ['a', 'b']
    );
    const sticky = keyed('lastIndex', 2, make('y'));
    same([sticky.test(text), sticky.lastIndex, sticky.test(text), sticky.lastIndex], [true, 3, false, 0]);
  },
  'shows its source and flags, and is copied with them'() {
    const pattern = new RegExp('(?<=a)/.', 'sg');
    same(
      [String(pattern), pattern.dotAll, String(new RegExp(pattern, 'i'))],
      ['/(?<=a)\\/./gs', true, '/(?<=a)\\/./i']
    );
    ok(pattern instanceof RegExp && pattern.constructor === RegExp && RegExp(pattern) === pattern);
    same(Object.prototype.toString.call(pattern), '[object RegExp]');
  },
  'refuses an invalid lookbehind'() {
    ['(?<=a', '(?<=a))', '(?<=[b-a])'].forEach((source) => fails(SyntaxError, () => new RegExp(source)));
  },
});

feature('regexp/unicode', {
  'takes a surrogate pair for one character'() {
    same([exec('^.$', 'u', '\ud83d\ude00').length, exec('\\ude00', 'u', '\ud83d\ude00')], [1, null]);
    same('a\ud83d\ude00'.split(new RegExp('', 'u')), ['a', '\ud83d\ude00']);
    ok(new RegExp('[\\u{1f600}-\\u{1f64f}]', 'u').test('\ud83d\ude01') && new RegExp('', 'u').unicode);
    same(/a/.unicode, false);
  },
  'has a strict syntax under u'() {
    ['\\u{110000}', '\\c', '\\2'].forEach((source) => fails(SyntaxError, () => new RegExp(source, 'u')));
  },
});

feature('regexp/property-escapes', {
  'knows categories, scripts and binary properties'() {
    const first = (name) => exec(`\\p{${name}}`, 'u', ' 1\u03c0\u0416\ud83d\ude00').index;
    same(['Nd', 'Letter', 'gc=Lu', 'Script=Greek', 'scx=Cyrl', 'Emoji_Presentation'].map(first), [1, 2, 3, 2, 3, 4]);
    same(exec('[^\\P{L}\\p{Ll}]', 'u', '1aB').index, 2);
    ['\\p{Nope}', '\\p{l}', '\\p{L'].forEach((source) => fails(SyntaxError, () => new RegExp(source, 'u')));
  },
});

feature('regexp/indices', {
  'gives the place of each group'() {
    const pattern = new RegExp('a(?<b>b)(c)?', 'd');
    const { indices } = pattern.exec('-ab');
    same([Array.from(indices), indices.groups], [[[1, 3], [2, 3], undefined], { b: [2, 3] }]);
    same([pattern.hasIndices, pattern.flags, 'indices' in /a/.exec('a')], [true, 'd', false]);
  },
});
