// browser-compat-data does not know the embedded engines or PhantomJS, so each is asked what it has of the gaps.
import { compareVersions } from '../../tools/src/targets/versions';
import type { Engine } from '../engines/install';
import { runScripts } from '../engines/run';
import { read, write } from '../shared/files';
import { SYNTAX_SAMPLES } from './syntax-samples';

const FILE = 'scripts/support/recorded-gaps.json';

/** By engine and version, the names of the gaps that it does not have, with spaces between. */
export type RecordedGaps = Record<string, Record<string, string>>;

export const loadRecordedGaps = (): RecordedGaps => JSON.parse(read(FILE));

export function saveRecordedGaps(recorded: RecordedGaps): void {
  write(FILE, `${JSON.stringify(recorded, null, 2)}\n`);
}

/** Those of the syntax and of these globals and members that the engine has. */
export async function namesPresentOn(engine: Engine, names: string[]): Promise<string[]> {
  const ask = `var samples = ${JSON.stringify(SYNTAX_SAMPLES)}, root = Function('return this')();
    function works(test) { try { return test(); } catch (_) {} }
    function has(name) { var path = name.split('.'); return path[1] ? path[1] in root[path[0]] : name in root; }
    var syntax = Object.keys(samples).filter(function (name) {
      return works(function () { return Function(samples[name])() || true; });
    });
    var present = ${JSON.stringify(names)}.filter(function (name) { return works(function () { return has(name); }); });
    print(JSON.stringify(syntax.concat(present))); done();`;
  // The result counts however the engine ends: the binaries of older Hermes crash as they exit.
  const { output } = await runScripts(engine, [ask]);
  const json = /^\[.*\]$/m.exec(output)?.[0];
  if (!json) throw new Error(`${engine.name} failed:\n${output.slice(-1500)}`);
  return JSON.parse(json).sort();
}

/** The version after the last one that was seen to lack it. Nothing is known of the others, so they get no warning. */
export function firstVersionOnRecord(versions: RecordedGaps[string], name: string): string {
  const lacking = Object.keys(versions).filter((version) => !` ${versions[version]} `.includes(` ${name} `));
  return lacking.length ? `${lacking.sort(compareVersions).at(-1)}.999` : '0';
}
