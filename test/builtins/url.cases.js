import { drain, fails, feature, iterable, ok, same } from '../conformance/harness';

feature('url/constructor', {
  'has its parts'() {
    const url = new URL(' HTTP://u:p@Example.com:8080/a/../b c?d=1#e ');
    same(
      [url.protocol, url.username, url.password, url.host, url.pathname, url.search, url.hash, url.origin],
      ['http:', 'u', 'p', 'example.com:8080', '/b%20c', '?d=1', '#e', 'http://example.com:8080']
    );
  },
  'resolves against a base'() {
    const resolve = (input) => String(new URL(input, new URL('https://a/b/c?d#e')));
    same(['', '../x', '//h:443', '?y', 'data:,z'].map(resolve), [
      'https://a/b/c?d',
      'https://a/x',
      'https://h/',
      'https://a/b/c?y',
      'data:,z',
    ]);
    fails(TypeError, () => new URL('no-scheme'));
  },
  'reads addresses and names'() {
    same(
      ['0x7f.1', '[0:0::1]', 'München.de'].map((host) => new URL(`http://${host}`).host),
      ['127.0.0.1', '[::1]', 'xn--mnchen-3ya.de']
    );
  },
  'is written part by part'() {
    const url = new URL('http://a/');
    url.protocol = 'https';
    url.host = 'b:81';
    url.pathname = 'c?';
    url.hash = 'd';
    same(url.href, 'https://b:81/c%3F#d');
  },
  'and its parameters follow each other'() {
    const url = new URL('http://a/?b=1');
    const { searchParams } = url;
    searchParams.append('c', 'd e');
    same(url.search, '?b=1&c=d+e');
    url.search = 'f=2';
    same(
      [searchParams.get('f'), url.searchParams === searchParams, searchParams instanceof URLSearchParams],
      ['2', true, true]
    );
  },
});

feature('url/setters', {
  'ignore a value that is not valid'() {
    const url = new URL('https://a:81/');
    url.port = '65536';
    url.port = 'x';
    url.hostname = 'b[c';
    same(url.href, 'https://a:81/');
  },
  'read only their own part of a value'() {
    const url = new URL('https://a:81/p');
    url.host = 'b:82/q';
    same(url.href, 'https://b:82/p');
    url.port = '83x';
    same(url.port, '83');
    url.port = '';
    same(url.href, 'https://b/p');
  },
});

feature('url/to-json url/parse url/can-parse', {
  'write and try a URL'() {
    same(JSON.stringify([URL.parse('b', 'http://a')]), '["http://a/b"]');
    same([URL.parse('b'), URL.canParse('b'), URL.canParse('http://a', undefined)], [null, false, true]);
    ok(URL.parse('http://a') instanceof URL);
    fails(TypeError, () => URL.canParse());
  },
});

feature('url-search-params/constructor', {
  'takes text, pairs or a record'() {
    const inits = ['?a=b+c&&%C3%A9', iterable(['a', 'b c'], ['é', '']), { a: 'b c', é: '' }];
    same(
      inits.map((init) => String(new URLSearchParams(init))),
      inits.map(() => 'a=b+c&%C3%A9=')
    );
    fails(TypeError, () => new URLSearchParams([['a']]));
  },
  'is an ordered list'() {
    const params = new URLSearchParams('b=1&a=2&b=3&a=1');
    params.sort();
    same([params.getAll('a'), params.get('c')], [['2', '1'], null]);
    params.set('a', 4);
    same(drain(params.entries()), [
      ['a', '4'],
      ['b', '1'],
      ['b', '3'],
    ]);
    same(Array.from(params.keys()), ['a', 'b', 'b']);
  },
});

feature('url-search-params/has url-search-params/delete url-search-params/size', {
  'heed a value'() {
    const params = new URL('http://h/?a=1&b=2&a=3').searchParams;
    same([params.has('a', 3), params.has('a', 2), params.has('a', undefined), params.size], [true, false, true, 3]);
    params.delete('a', 1);
    same(String(params), 'b=2&a=3');
    params.delete('a', undefined);
    same(params.size, 1);
  },
});

feature('url/standard', {
  'sees a host after any scheme'() {
    const url = new URL('../8', 'tvapp://player:1/item/7/');
    url.port = '';
    same([url.host, url.pathname, url.href], ['player', '/item/8', 'tvapp://player/item/8']);
  },
});

feature('url-search-params/standard', {
  'replaces bytes that are no UTF-8, and iterates over what is added meanwhile'() {
    const params = new URLSearchParams('a=%C3%A9%FF');
    const values = params.values();
    params.append('b', 'c');
    same(drain(values), ['é\ufffd', 'c']);
  },
});

feature('url/getters', {
  'splits the authority of any scheme'() {
    const partsOf = (text) =>
      ['username', 'password', 'host', 'hostname', 'port', 'pathname'].map((key) => new URL(text)[key]);
    same(partsOf('tvapp://u:p@player:07/a/7?b#c'), ['u', 'p', 'player:7', 'player', '7', '/a/7']);
    same(partsOf('tvapp://[::1]'), ['', '', '[::1]', '[::1]', '', '']);
    same([partsOf('mailto:a@b')[5], partsOf('https://a//b/c').slice(2)], ['a@b', ['a', 'a', '', '//b/c']]);
  },
});
