// The repairs of a host's URL and URLSearchParams, and the shapes that Web IDL gives the web's classes.
import { expect, it } from 'vitest';
import { findEngine } from '../runners/install';
import { bundle } from '../support/bundle';
import { AUTO, DETECT, evaluate, onEngines } from '../support/engines';
import { FAKE } from '../support/faults';

const REPAIR = await bundle("import 'esfill/auto/url/standard';");

function addresses() {
  const parts = (url) => [url.href, url.protocol, url.host, url.pathname, url.search, url.origin, JSON.stringify(url)];
  const edited = (text, name, value) => Object.assign(new URL(text), { [name]: value }).href;
  const link = new URL('tvapp://player/item/7?at=%20');
  const { searchParams } = link;
  const untouched = link.href;
  searchParams.append('b', 'c d');
  const appended = link.href;
  link.href = 'redis://user:pw@cache:6379/0?bad=%FF%C3%A9';
  const seen = [];
  const live = new URLSearchParams('a=1');
  live.forEach((_, name) => seen.push(name) < 3 && live.append(name + name, ''));
  for (const [name] of live) if (seen.push(name) === 4) live.delete('aa');
  return [
    [parts(new URL('tvapp://player/item/7')), parts(new URL('../8?x', 'tvapp://player/item/7/')), parts(link)],
    [untouched, appended, searchParams.get('bad'), link.searchParams === searchParams],
    [
      edited('https://a.test:8443/', 'port', ''),
      edited('tvapp://a/b', 'host', 'c:1'),
      edited('tvapp://a/b', 'pathname', 'c'),
    ],
    [new URL('https://a.test/', undefined).href, new URLSearchParams('a=%E2%82+%FF').get('a'), seen],
  ];
}

onEngines(['chromium-67', 'webkit-602', 'phantomjs', 'node-0.10', 'node-10'], (engine) => {
  it('addresses are read as current Node reads them', async () => {
    expect(await evaluate(engine, [AUTO], addresses)).toEqual(addresses());
  });
});

onEngines(['chromium-67'], (engine) => {
  it("repaired URLs are still the host's own", async () => {
    const before = "var Before = URL, old = new URL('tvapp://early/');";
    const result = await evaluate(engine, [before, REPAIR, DETECT], (finish) => {
      const url = new URL(`${location.origin}/1?a=1`);
      const Own = Function('return class extends URL {}')();
      const checks = [
        url instanceof Before,
        old instanceof URL,
        old.host,
        new Own('a://b') instanceof Own,
        URL.parse('c', 'a://b/').host,
      ];
      const keys = [
        Object.getOwnPropertyNames(url),
        URL.createObjectURL(new Blob([])).slice(0, 5),
        detect()['url/standard'],
      ];
      new Response(url.searchParams)
        .text()
        .then((body) => finish([checks, keys, body, new Request(url).url === url.href]));
    });
    expect(result).toEqual([[true, true, 'early', true, 'b'], [[], 'blob:', 'patched'], 'a=1', true]);
  });

  it('replaced methods stay enumerable', async () => {
    const names = () => Object.keys(URLSearchParams.prototype).concat(Object.keys(URL.prototype));
    expect(await evaluate(engine, [AUTO], names)).toEqual(expect.arrayContaining(await evaluate(engine, [], names)));
  });
});

onEngines(['chromium'], (engine) => {
  it('Safari before 14.1 takes an undefined base for a bad one', async () => {
    const model = "fake(window, 'URL', (Native) => (...args) => new Native(...args.map(String)));";
    const parse = () => {
      try {
        return new URL('https://a.test/', undefined).href;
      } catch (error) {
        return error.name;
      }
    };
    expect(await evaluate(engine, [FAKE, model], parse)).toBe('TypeError');
    expect(await evaluate(engine, [FAKE, model, AUTO], parse)).toBe('https://a.test/');
  });
});

onEngines(['node-0.10', 'hermes'], (engine) => {
  it('no invisible character makes another host', async () => {
    const invisible = [];
    for (let code = 0x80; code < 0xe1000; code++)
      if (/[\p{Default_Ignorable_Code_Point}\p{Cf}]/u.test(String.fromCodePoint(code))) invisible.push(code);
    const hosts = () =>
      inputs.map((code) => {
        try {
          return new URL(`https://sh${String.fromCodePoint(code)}op.test`).host;
        } catch (error) {
          return error.name;
        }
      });
    const scripts = [`var inputs = [${invisible}];`];
    const expected = await evaluate(findEngine('node-26'), scripts, hosts);
    const found = await evaluate(engine, [...scripts, AUTO], hosts);
    expect(invisible.filter((_, index) => found[index] !== expected[index]).map((code) => code.toString(16))).toEqual(
      []
    );
  });
});

function exceptionShape() {
  const { prototype } = DOMException;
  const exception = new DOMException('m', 'AbortError');
  const shapeOf = (owner, key) => {
    const { get, set, value, enumerable, configurable, writable } = Object.getOwnPropertyDescriptor(owner, key);
    return [typeof get, typeof set, value, enumerable, configurable, writable];
  };
  const throwsOnPrototype = (key) => {
    try {
      return prototype[key];
    } catch (error) {
      return error instanceof TypeError;
    }
  };
  return [
    ['name', 'message', 'code'].map((key) => [
      shapeOf(prototype, key),
      exception[key],
      Object.hasOwn(exception, key),
      throwsOnPrototype(key),
    ]),
    [DOMException, prototype].map((owner) => shapeOf(owner, 'ABORT_ERR')),
    [Object.getPrototypeOf(prototype) === Error.prototype, String(exception), Object.hasOwn(prototype, 'toString')],
    Object.prototype.toString.call(exception),
  ];
}

onEngines(['node-0.10', 'phantomjs', 'webkit-602', 'node-14', 'duktape'], (engine) => {
  it('DOMException has the shape that it has in current Chromium', async () => {
    expect(await evaluate(engine, [AUTO], exceptionShape)).toEqual(
      await evaluate(findEngine('chromium'), [], exceptionShape)
    );
  });
});

onEngines(['phantomjs', 'webkit-602'], (engine) => {
  it("the host's own exceptions stay instances of it", async () => {
    const result = await evaluate(engine, [AUTO], () => {
      try {
        document.body.removeChild(document.head);
      } catch (error) {
        return [error instanceof DOMException, error.name, error.code];
      }
    });
    expect(result).toEqual([true, 'NotFoundError', 8]);
  });
});

onEngines(['chromium-56', 'chromium-67', 'bun-0.5'], (engine) => {
  it('url/setters alone keeps a web address from getting a custom scheme', async () => {
    const hrefs = await evaluate(engine, [await bundle("import 'esfill/auto/url/setters';")], () =>
      ['custom', 'http'].map((protocol) => Object.assign(new URL('https://a:81/'), { protocol }).href)
    );
    expect(hrefs).toEqual(['https://a:81/', 'http://a:81/']);
  });
});
