import { fails, feature, ok, same } from '../conformance/harness';

function sourcesOf(text, change) {
  const sources = [];
  JSON.parse(text, function (key, value, { source }) {
    change?.(this, key);
    sources.push(source);
    return value;
  });
  return sources;
}

feature('json/parse-source', {
  'gives the text of each primitive'() {
    same(sourcesOf(' { "a\\"" : [1.0, "\\u0041,]"], "b":null } '), [
      '1.0',
      '"\\u0041,]"',
      undefined,
      'null',
      undefined,
    ]);
    same(sourcesOf('{"a":[1],"a":2e0}'), ['2e0', undefined]);
  },
  'gives none for a value that the reviver changed'() {
    same(
      sourcesOf('[1,2]', (holder, key) => key === '0' && (holder[1] = 3)),
      ['1', undefined, undefined]
    );
  },
  'still revives and deletes'() {
    same(
      JSON.parse('{"a":1,"b":{"c":2}}', (key, value) => (key === 'a' ? undefined : value === 2 ? 3 : value)),
      { b: { c: 3 } }
    );
    fails(SyntaxError, () => JSON.parse('[1,', String));
  },
});

feature('json/raw-json json/is-raw-json', {
  'are written as they are'() {
    const raw = JSON.rawJSON('12345678901234567890');
    same(JSON.stringify({ a: [raw, 'b'], c: 1 }), '{"a":[12345678901234567890,"b"],"c":1}');
    same(JSON.stringify({ a: raw, c: 1 }, ['a']), '{"a":12345678901234567890}');
    same(
      JSON.stringify(1, () => JSON.rawJSON('"\\u0041"')),
      '"\\u0041"'
    );
    ok(JSON.isRawJSON(raw) && Object.isFrozen(raw) && !JSON.isRawJSON({ rawJSON: '1' }));
  },
  'take one primitive, unpadded'() {
    for (const text of ['', ' 1', '1\n', '{}', '[]', '1,2', 'undefined']) fails(SyntaxError, () => JSON.rawJSON(text));
  },
});

feature('error/is-error', {
  'tells errors from their likes'() {
    const errors = [new Error(), new TypeError(), new AggregateError([]), new DOMException()];
    same(errors.map(Error.isError), [true, true, true, true]);
    same([Error.prototype, Object.create(Error.prototype), { stack: '' }, 'e'].map(Error.isError), [
      false,
      false,
      false,
      false,
    ]);
  },
});
