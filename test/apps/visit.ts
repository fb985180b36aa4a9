// Opens a page in a real browser. The page ends by posting a message to its parent.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Engine } from '../runners/install';
import { outputOf } from '../runners/run';

const REPORT_ERRORS = `<script>
onerror = function (message) { parent.postMessage('error: ' + message, '*'); };
onunhandledrejection = function (event) { onerror(event.reason); };
</script>`;

/** Gives the page's message. */
export async function visitAddress(engine: Engine, address: string, timeout = 40_000): Promise<unknown> {
  const opener = `onmessage = function (event) { print(JSON.stringify(event.data)); done(); };
    document.body.appendChild(document.createElement('iframe')).src = ${JSON.stringify(address)};`;
  return JSON.parse((await outputOf(engine, [opener], { timeout })).split('\n')[0]);
}

export interface VisitOptions {
  /** The page's path on the server. By default that is `/`, which is `index.html`. */
  path?: string;
  /** Is told the file of each request. */
  onRequest?: (file: string) => unknown;
  /** The page's Content-Security-Policy. Then uncaught errors are not reported, since that takes an inline script. */
  policy?: string;
  timeout?: number;
}

const TYPES: Record<string, string | undefined> = {
  html: 'text/html',
  xhtml: 'application/xhtml+xml',
  css: 'text/css',
  json: 'application/json',
};

/** Serves the files on the loopback address. An uncaught error is a message too. */
export async function visit(
  engine: Engine,
  files: Record<string, string>,
  { path = '/', onRequest, policy, timeout }: VisitOptions = {}
): Promise<unknown> {
  const server = createServer(({ url }, response) => {
    const name = decodeURIComponent(url!.replace(/\?.*/, '').replace(/\/$/, '/index.html').slice(1));
    const type = TYPES[name.split('.').at(-1)!] ?? 'text/javascript';
    const isPage = type === 'text/html';
    onRequest?.(name);
    if (isPage && policy) response.setHeader('content-security-policy', policy);
    response.writeHead(name in files ? 200 : 404, { 'content-type': `${type}; charset=utf-8` });
    response.end(isPage && !policy ? files[name]?.replace('>', `>${REPORT_ERRORS}`) : files[name]);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    return await visitAddress(engine, `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, timeout);
  } finally {
    server.close().closeAllConnections();
  }
}
