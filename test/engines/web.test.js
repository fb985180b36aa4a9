// What the web's features do beside a host's own, and `using` once it is lowered.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { transformSync } from '@babel/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { outputOf } from '../runners/run.ts';
import { bundle, lowerToES5 } from '../support/bundle.ts';
import { AUTO, evaluate, onEngines } from '../support/engines.js';

const WEB = await bundle("import 'esfill/auto/web';");

/** A script that gives the page `echo`: an address that answers with what it was sent. */
async function echoServer() {
  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.end(
      `${request.url} ${request.headers['content-type']?.toLowerCase().replace(' ', '')} ${await text(request)}`
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `var echo = 'http://127.0.0.1:${server.address().port}';`;
}

const SENT = '/p?q=1 application/x-www-form-urlencoded;charset=utf-8 a=b+c';

describe("in a browser whose URL and parameters are esfill's", () => {
  // Chrome 42 to 48 are like this: they have `fetch`, and no URLSearchParams.
  const WITHOUT_PARAMS = 'delete window.URLSearchParams; if (window.fetch) delete URL.prototype.searchParams;';

  onEngines(['phantomjs', 'chromium-67'], (engine) => {
    it('XMLHttpRequest takes them, and blobs keep their addresses', async () => {
      const result = await evaluate(engine, [await echoServer(), WITHOUT_PARAMS, AUTO], (finish) => {
        const request = new XMLHttpRequest();
        request.open('POST', new URL('/p?q=1', echo));
        request.onloadend = () => finish([request.responseText, URL.createObjectURL(new Blob([])).slice(0, 5)]);
        request.send(new URLSearchParams({ a: 'b c' }));
      });
      expect(result).toEqual([SENT, 'blob:']);
    });
  });

  onEngines(['chromium-67'], (engine) => {
    it('`fetch` and Request take them', async () => {
      const result = await evaluate(engine, [await echoServer(), WITHOUT_PARAMS, AUTO], (finish) => {
        const args = [new URL('/p?q=1', echo), { method: 'POST', body: new URLSearchParams({ a: 'b c' }) }];
        Promise.all(
          [fetch(...args), fetch(new Request(...args))].map((sent) => sent.then((response) => response.text()))
        ).then(finish, finish);
      });
      expect(result).toEqual([SENT, SENT]);
    });

    it('`sendBeacon` takes them', async () => {
      const spy = 'Navigator.prototype.sendBeacon = function (url, body) { return [url, body.type, body.size]; };';
      const result = await evaluate(engine, [spy, WITHOUT_PARAMS, AUTO], () =>
        navigator.sendBeacon('/p', new URLSearchParams({ a: 'b c' }))
      );
      expect(result).toEqual(['/p', 'application/x-www-form-urlencoded;charset=utf-8', 5]);
    });
  });
});

onEngines(['chromium-67', 'node-10'], (engine) => {
  it("repairs the host's URL in place", async () => {
    const before = 'var natives = [URL.prototype, URLSearchParams.prototype];';
    expect(
      await evaluate(engine, [before, AUTO], () => [
        natives[0] === URL.prototype,
        natives[1] === URLSearchParams.prototype,
        URL.canParse('a:'),
      ])
    ).toEqual([true, true, true]);
  });
});

describe('what libraries tell their host by', () =>
  onEngines(['node-0.10', 'node-14', 'phantomjs', 'chromium-67'], (engine) => {
    const marks = () => [typeof self, typeof setImmediate];

    it('stays as it is under `auto`, and comes with `auto/web`', async () => {
      expect(await evaluate(engine, [AUTO], marks)).toEqual(await evaluate(engine, [], marks));
      expect(await evaluate(engine, [WEB], marks)).toEqual(['object', 'function']);
    });
  }));

describe('using', () => {
  const PROGRAM = `
    const log = [];
    const resource = (name, key = Symbol.dispose) => ({ [key]() { log.push(name); if (name === 'bad') throw 'late'; } });
    async function main() {
      try {
        using first = resource('first'), bad = resource('bad'), iterator = [1].values().map(String);
        await using second = resource('second', Symbol.asyncDispose);
        throw 'early';
      } catch (error) {
        print([...log, error instanceof SuppressedError, error.error, error.suppressed].join());
      }
    }
    main().then(done, print);`;
  const COMPILERS = {
    TypeScript: lowerToES5(PROGRAM),
    Babel: transformSync(PROGRAM, {
      configFile: false,
      plugins: ['@babel/plugin-transform-explicit-resource-management'],
      presets: [['@babel/preset-env', { targets: 'ie 11' }]],
    }).code,
  };

  onEngines(['node-0.10', 'node-8', 'duktape', 'hermes', 'phantomjs'], (engine) =>
    it.each(Object.keys(COMPILERS))('works as %s lowers it', async (compiler) => {
      expect(await outputOf(engine, [AUTO, COMPILERS[compiler]])).toBe('second,bad,first,true,late,early');
    })
  );
});
