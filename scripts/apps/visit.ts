// Opens a page in a real browser. The page ends by posting a message to its parent.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Engine } from '../engines/install';
import { outputOf } from '../engines/run';

const REPORT_ERRORS = `<script>
onerror = function (message) { parent.postMessage('error: ' + message, '*'); };
onunhandledrejection = function (event) { onerror(event.reason); };
</script>`;

/** Gives the page's message. */
export async function visitAddress(engine: Engine, address: string): Promise<unknown> {
  const opener = `onmessage = function (event) { print(JSON.stringify(event.data)); done(); };
    document.body.appendChild(document.createElement('iframe')).src = ${JSON.stringify(address)};`;
  return JSON.parse((await outputOf(engine, [opener], { timeout: 40_000 })).split('\n')[0]);
}

/** Serves the files on the loopback address. An uncaught error is a message too. */
export async function visit(engine: Engine, files: Record<string, string>): Promise<unknown> {
  const server = createServer(({ url }, response) => {
    const file = files[url!.slice(1)];
    if (url === '/')
      response
        .setHeader('content-type', 'text/html; charset=utf-8')
        .end(files['index.html'].replace('>', `>${REPORT_ERRORS}`));
    else
      response
        .writeHead(file === undefined ? 404 : 200, { 'content-type': 'text/javascript; charset=utf-8' })
        .end(file);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    return await visitAddress(engine, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    server.close().closeAllConnections();
  }
}
