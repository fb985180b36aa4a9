import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import type { Engine } from './install';
import type { Outcome } from './run';
import { type Host, SHARES_HOSTS, sharing, watch } from './shared-host';

export const phantomEnv = (): NodeJS.ProcessEnv => ({ ...process.env, OPENSSL_CONF: '/dev/null' });

export function chromiumFlags(profile: string): string[] {
  const flags = [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--user-data-dir=${profile}`,
  ];
  return process.getuid?.() === 0 ? [...flags, '--no-sandbox'] : flags;
}

const PRELUDE = `(function () {
  var lines = [];
  function send(path) {
    var request = new XMLHttpRequest();
    request.open('POST', path);
    request.onload = function () { if (request.responseText) location.replace(request.responseText); };
    request.send(lines.join(''));
  }
  window.print = function (line) { lines.push(line + '\\n'); };
  window.done = function () { send('/done'); };
  window.onerror = function (message) { print(message); send('/failed'); };
})();`;

function launch(engine: Engine, url: string, folder: string, debuggingPort = 0): ChildProcess {
  // Detached, so that ending its process group ends the browser's helpers too.
  const options = { detached: true, stdio: 'ignore', env: phantomEnv() } as const;
  if (engine.kind === 'chromium')
    return spawn(
      engine.path,
      [...chromiumFlags(join(folder, 'profile')), `--remote-debugging-port=${debuggingPort}`, url],
      options
    );
  if (engine.kind === 'qt-chromium') {
    const debugging = debuggingPort ? { QTWEBENGINE_REMOTE_DEBUGGING: `${debuggingPort}` } : {};
    const env = {
      ...process.env,
      ...debugging,
      QTWEBENGINE_DISABLE_SANDBOX: '1',
      HOME: folder,
      XDG_RUNTIME_DIR: folder,
    };
    // The display server picks a free number itself, so several can start at once.
    const start = 'read display; DISPLAY=":$display" exec "$@"';
    const pipeline = `Xvfb -displayfd 1 -nolisten tcp -nolisten unix -screen 0 800x600x24 | { ${start}; }`;
    const page = [engine.path, join(import.meta.dirname, 'qt-page.py'), url];
    return spawn('sh', ['-c', pipeline, 'sh', ...page], { ...options, env });
  }
  if (engine.kind === 'firefox') {
    writeFileSync(
      join(folder, 'user.js'),
      'user_pref("network.dns.disabled", true); user_pref("network.dns.offline-localhost", true);'
    );
    return spawn(engine.path, ['--headless', '--no-remote', '--profile', folder, url], options);
  }
  if (engine.kind === 'wkhtmltopdf') {
    // It keeps the page open for the delay, and is ended long before it would print.
    const flags = ['--javascript-delay', '600000', '--no-stop-slow-scripts'];
    const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', XDG_RUNTIME_DIR: folder };
    return spawn(engine.path, [...flags, url, join(folder, 'page.pdf')], { ...options, env });
  }
  const driver = join(folder, 'open.js');
  writeFileSync(driver, `require('webpage').create().open(${JSON.stringify(url)});`);
  return spawn(engine.path, [driver], options);
}

export async function listen(): Promise<[Server, origin: string]> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return [server, `http://127.0.0.1:${(server.address() as AddressInfo).port}`];
}

interface Browser {
  /** Rejects when the browser exits. */
  exit: Promise<never>;
  stop(): void;
}

export function startAt(engine: Engine, url: string, debuggingPort?: number): Browser {
  const folder = mkdtempSync(join(tmpdir(), 'esfill-'));
  const browser = launch(engine, url, folder, debuggingPort);
  const exit = once(browser, 'exit').then(([code]) => Promise.reject(new Error(`${engine.name} exited with ${code}`)));
  exit.catch(() => {});
  return { exit, stop: watch(browser, folder) };
}

/**
 * Serves the scripts as one page on an origin of its own, and waits for it to call `done()`. The page then goes to
 * `nextUrl`, if there is one. `open` has to send a browser to the origin.
 */
async function serve(
  engine: Engine,
  scripts: string[],
  timeout: number,
  open: (origin: string) => Browser,
  nextUrl = ''
): Promise<Outcome> {
  const sources = [PRELUDE, ...scripts];
  const page = `<!doctype html><body>${sources.map((_, index) => `<script src="/${index}"></script>`).join('')}`;
  const [server, origin] = await listen();
  try {
    return await new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error(`${engine.name} did not finish`)), timeout).unref();
      open(origin).exit.catch(reject);
      server.on('request', async (request, response) => {
        const url = request.url!;
        response.setHeader('content-type', `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`);
        if (request.method !== 'POST') return response.end(url === '/' ? page : sources[Number(url.slice(1))]);
        const output = await text(request).catch(String);
        response.end(nextUrl, () => resolve({ output, isOk: url === '/done' }));
      });
    });
  } finally {
    server.close().closeAllConnections();
  }
}

async function runInNewBrowser(
  engine: Engine,
  scripts: string[],
  timeout: number,
  urlAt = (origin: string): string => `${origin}/`
): Promise<Outcome> {
  let browser: Browser | undefined;
  return serve(engine, scripts, timeout, (origin) => (browser = startAt(engine, urlAt(origin)))).finally(() =>
    browser?.stop()
  );
}

/** How long a page may take to leave, before its browser is replaced. */
const LEAVING_MS = 3000;

/** Between runs, the browser shows an empty page, which asks for the next run's URL. */
async function startSharedBrowser(engine: Engine): Promise<Host<string[]>> {
  const [server, origin] = await listen();
  let onWaiting: (response: ServerResponse) => void;
  const nextRequest = (): Promise<ServerResponse> => new Promise((resolve) => (onWaiting = resolve));
  let waiting = nextRequest();
  server.unref().on('request', ({ url }, response) => {
    if (url === '/next') return onWaiting(response);
    response.setHeader('content-type', 'text/html').end('<script>location.replace("/next")</script>');
  });
  const browser = startAt(engine, origin);
  return {
    isReady: () => Promise.race([browser.exit, waiting, sleep(LEAVING_MS)]).then(Boolean, () => false),
    stop() {
      browser.stop();
      server.close().closeAllConnections();
    },
    run(scripts, timeout) {
      function open(location: string): Browser {
        waiting.then((response) => {
          waiting = nextRequest();
          response.writeHead(303, { location }).end();
        });
        return browser;
      }
      return serve(engine, scripts, timeout, open, origin);
    },
  };
}

const runInSharedBrowser = sharing(startSharedBrowser);

export function runInBrowser(engine: Engine, scripts: string[], timeout: number): Promise<Outcome> {
  const isShared = SHARES_HOSTS && engine.kind.endsWith('chromium');
  return (isShared ? runInSharedBrowser : runInNewBrowser)(engine, scripts, timeout);
}

/** Opens a page from `file://`. It ends by posting its result to the URL after its `#`. */
export async function openFile(engine: Engine, path: string): Promise<string> {
  return (await runInNewBrowser(engine, [], 40_000, (origin) => `${pathToFileURL(path)}#${origin}/done`)).output;
}
