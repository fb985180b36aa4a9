import { SYNTAX_SAMPLES } from '../support/syntax-samples';
import type { Engine } from './install';
import { runScripts } from './run';

/** Returns which kinds of syntax, and which of these globals and members, the engine has. */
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
