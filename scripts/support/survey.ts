// The real engines on which `detect()` is recorded: one or more for each line of V8, and a spread of the others.
import { bun, CATALOG, condaNode, type EngineName, type EngineSource, node } from '../../test/runners/catalog';

export interface Surveyed {
  /** As in a query. */
  engine: string;
  /** A browser reports its own version. */
  version?: string;
  /** Its name in .engines/. */
  name: string;
  source: EngineSource;
}

function series(engine: string, versions: string, sourceOf: (version: string) => EngineSource): Surveyed[] {
  return versions
    .split(/\s+/)
    .map((version) => ({ engine, version, name: `${engine}@${version}`, source: sourceOf(version) }));
}

const known = (name: EngineName, engine: string, version?: string): Surveyed => ({
  engine,
  version,
  name,
  source: CATALOG[name],
});

const chromiums = (from: string, versions: string): Surveyed[] =>
  versions.split(' ').map((version) => ({
    engine: 'chrome',
    name: `${from.replace(/\W/g, '')}@${version}`,
    source: { kind: 'chromium', npm: { spec: `${from}@${version}`, file: 'bin/chromium.br' } },
  }));

export const SURVEY: Surveyed[] = [
  known('node-0.10', 'node', '0.10.48'),
  known('node-0.12', 'node', '0.12.18'),
  known('node-4', 'node', '4.9.1'),
  known('node-6', 'node', '6.17.1'),
  known('node-8', 'node', '8.17.0'),
  known('node-10', 'node', '10.24.1'),
  known('node-12', 'node', '12.22.6'),
  known('node-14', 'node', '14.20.1'),
  known('node-22', 'node', '22.3.0'),
  known('node-26', 'node', '26.15.1'),
  ...series(
    'node',
    '5.12.0 6.0.0 7.0.0 7.10.1 8.0.0 8.3.0 8.7.0 10.0.0 12.0.0 14.0.0 16.0.0 18.0.0 19.8.1 21.7.3 23.11.0',
    node
  ),
  ...series(
    'node',
    `9.11.1 10.4.1 11.14.0 12.7.0 12.9.1 12.11.1 13.13.0 14.5.0 15.14.0 16.4.1 16.6.1 16.9.0 16.20.2 17.1.0 17.9.0
     18.20.5 20.1.0 20.20.2 22.22.3 24.3.0 24.16.0 25.8.2`,
    condaNode
  ),
  known('chromium-56', 'chrome'),
  known('chromium-67', 'chrome'),
  ...chromiums('chrome-aws-lambda', '64.0.3264 1.20.4 2.1.1 5.3.1 5.5.0'),
  ...chromiums('@sparticuz/chromium', '106.0.2 109.0.6 114.0.0 119.0.2 126.0.0 131.0.1 138.0.2 143.0.4 149.0.0'),
  known('chromium', 'chrome'),
  ...series('firefox', '91.13.0esr 102.15.1esr 115.14.0esr 128.13.0esr 140.9.0esr 157.0', (version) => ({
    kind: 'firefox',
    conda: { spec: `firefox=${version}`, file: 'bin/firefox' },
  })),
  known('spidermonkey-78', 'firefox', '78.15.0'),
  ...series('deno', '1.17.0 1.46.3 2.8.0', (version) => ({
    kind: 'deno',
    conda: { spec: `deno=${version}`, file: 'bin/deno' },
  })),
  known('bun-0.5', 'bun', '0.5.9'),
  ...series('bun', '1.0.0 1.1.0 1.2.0 1.3.0', bun),
  ...series('hermes', '0.7.2 0.9.0 0.11.0', (version) => ({
    kind: 'hermes',
    npm: { spec: `hermes-engine-cli@${version}`, file: 'linux64-bin/hermes' },
  })),
  known('hermes', 'hermes', '0.12.0'),
  known('rhino', 'rhino', '1.7.14'),
  known('rhino-es6', 'rhino', '1.7.14'),
  known('safari-11', 'safari', '11.1'),
  known('safari-12', 'safari', '12'),
  known('safari-13', 'safari', '13'),
  // Debian's is that of WebKitGTK 2.50 or later, which is no older than Safari 26.
  known('javascriptcore', 'javascriptcore', '26'),
  known('duktape', 'duktape', '2.7.0'),
  known('mujs', 'mujs', '1.3.2'),
  known('phantomjs', 'phantomjs', '2.1.1'),
];
