// Runs scripts in a new global object of a Rhino or a Nashorn that keeps running.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { hashOf } from '../../tools/src/util/hash';
import type { Engine } from './install';
import { type Host, sharing, watch } from './shared-host';

/** The runs are too short for Java's optimizing compiler to pay off. Without it, they take a third of the time. */
export const JAVA = { options: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC', notice: /^Picked up JAVA_TOOL_OPTIONS.*\n/ };

const IN_NEW_GLOBAL = {
  nashorn: "loadWithNewGlobal({ name: 'run', script: code })",
  rhino: `var context = org.mozilla.javascript.Context.getCurrentContext();
    context.evaluateString(new org.mozilla.javascript.tools.shell.Global(context), code, 'run', 1, null)`,
};

const END = /^end of run: (true|false)$/;

/** Each line of its input is the code of one run. */
const driverFor = (kind: keyof typeof IN_NEW_GLOBAL): string => `
  var input = new java.io.BufferedReader(new java.io.InputStreamReader(java.lang.System['in']));
  for (var code; (code = input.readLine()) !== null; ) {
    var isOk = true;
    try { ${IN_NEW_GLOBAL[kind]}; } catch (error) { isOk = false; print(error); }
    print('end of run: ' + isOk);
  }`;

async function start({ kind, path, flags }: Engine): Promise<Host<string[]>> {
  const folder = mkdtempSync(join(tmpdir(), 'esfill-'));
  writeFileSync(join(folder, 'driver.js'), driverFor(kind as keyof typeof IN_NEW_GLOBAL));
  const env = { ...process.env, JAVA_TOOL_OPTIONS: JAVA.options };
  const java = spawn(path, [...flags, 'driver.js'], {
    cwd: folder,
    env,
    detached: true,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const stop = watch(java, folder);
  const lines = createInterface(java.stdout)[Symbol.asyncIterator]();
  let isAlive = true;
  return {
    stop,
    isReady: async () => isAlive,
    async run(sources, timeout) {
      const loads = sources.map((source) => {
        // Nashorn reuses the compiled code of a file that has not changed.
        const name = `${hashOf(source)}.js`;
        if (!existsSync(join(folder, name))) writeFileSync(join(folder, name), source);
        return `load('${name}');`;
      });
      java.stdin.write(`${loads.join('')}\n`);
      const timer = setTimeout(stop, timeout);
      let output = '';
      for (let line; !(line = await lines.next()).done; output += `${line.value}\n`) {
        if (!END.test(line.value)) continue;
        clearTimeout(timer);
        return { output, isOk: line.value.endsWith('true') };
      }
      isAlive = false;
      return { output: `${output}crashed or timed out`, isOk: false };
    },
  };
}

export const runInJava = sharing(start);
