// Uses a site as a person would, in any Chromium, through the DevTools protocol.
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import connect from 'chrome-remote-interface';
import { vi } from 'vitest';
import { listen, startAt } from '../runners/browser';

const PATIENCE = { timeout: 30_000, interval: 50 };

/** What an expression may use. */
const HELPERS = `var $ = function (selector) { return document.querySelector(selector); };
  var has = function (text) { return document.body.innerText.indexOf(text) >= 0; };
  var byText = function (selector, text) {
    return [].filter.call(document.querySelectorAll(selector), function (each) { return each.textContent.trim() == text; })[0];
  };`;

const TYPES = { html: 'text/html', css: 'text/css', json: 'application/json', md: 'text/plain' };

/** Serves whatever `site.files` has at the time. Browsers may keep what is in `assets/` for good. */
export async function serve(files) {
  const [server, origin] = await listen();
  const site = { files, origin, requests: [], close: () => server.close().closeAllConnections() };
  server.on('request', ({ url }, response) => {
    const path = decodeURIComponent(url.replace(/\?.*/, '').slice(1));
    const name = [path, `${path}.html`, `${path}index.html`].find((each) => each in site.files);
    if (!name) return response.writeHead(404).end();
    site.requests.push(name);
    response.setHeader('content-type', `${TYPES[name.split('.').at(-1)] ?? 'text/javascript'}; charset=utf-8`);
    response.setHeader('cache-control', name.startsWith('assets/') ? 'max-age=31536000, immutable' : 'no-store');
    response.end(site.files[name]);
  });
  return site;
}

function tabOf({ Input, Page, Runtime }, engine) {
  async function evaluate(expression) {
    const { result, exceptionDetails } = await Runtime.evaluate({
      expression: `(function () { ${HELPERS} return ${expression}; })()`,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(`${expression}: ${result.description}`);
    return result.value;
  }

  const until = (expression) =>
    vi.waitFor(async () => {
      if (!(await evaluate(`!!(${expression})`))) throw new Error(`${expression} is false; errors: ${tab.errors}`);
    }, PATIENCE);

  const tab = {
    errors: [],
    evaluate,
    until,
    async open(url) {
      await evaluate('self.isLeft = true');
      tab.errors.length = 0;
      await Page.navigate({ url });
      await until('!self.isLeft');
    },
    async click(element) {
      await until(element);
      const middle = `function (e) { e.scrollIntoView(); var r = e.getClientRects()[0]; return [r.left + r.width / 2, r.top + r.height / 2]; }`;
      const [x, y] = (await evaluate(`(${middle})(${element})`)).map(Math.round);
      for (const type of ['mouseMoved', 'mousePressed', 'mouseReleased']) {
        await Input.dispatchMouseEvent({ type, x, y, ...(type !== 'mouseMoved' && { button: 'left', clickCount: 1 }) });
        await sleep(20);
      }
    },
    /** Qt's Chromium takes no screenshot itself. qt-page.py does, when the page's title names a file. */
    async saveScreenshot(path) {
      rmSync(path, { force: true });
      await evaluate('self.isPainted = !requestAnimationFrame(() => setTimeout(() => (self.isPainted = true), 200))');
      await until('self.isPainted');
      if (engine.kind === 'qt-chromium') await evaluate(`document.title = ${JSON.stringify(`screenshot ${path}`)}`);
      else writeFileSync(path, (await Page.captureScreenshot()).data, 'base64');
      await vi.waitFor(() => statSync(path), PATIENCE);
    },
  };
  Runtime.exceptionThrown(({ exceptionDetails: { exception, text } }) =>
    tab.errors.push(exception?.description ?? text)
  );
  return tab;
}

/** Starts the browser with an empty cache. */
export async function openTab(engine) {
  const [server] = await listen();
  const { port } = server.address();
  server.close();
  const browser = startAt(engine, 'about:blank', port);
  try {
    const client = await vi.waitFor(() => connect({ host: '127.0.0.1', port, local: true }), PATIENCE);
    await client.Runtime.enable();
    return Object.assign(tabOf(client, engine), { close: () => client.close().finally(browser.stop) });
  } catch (error) {
    browser.stop();
    throw error;
  }
}
