// Measures the emulated regular expressions against the natives, and what their presence costs the others.
import { markdownTable, median } from '../../scripts/shared/figures';
import { read } from '../../scripts/shared/files';
import type { EngineName } from '../../test/runners/catalog';
import { requireEngine } from '../../test/runners/install';
import { outputOf } from '../../test/runners/run';
import { bundle } from '../../test/support/bundle';

const PROCESSES = 7;

/** The manual is the prose. */
const PROSE = [
  'README.md',
  ...'inject limits tools usage old-devices migrating plugin architecture'.split(' ').map((name) => `docs/${name}.md`),
]
  .map(read)
  .join(' Write to someone@example.com. ')
  .replace(/ +/g, ' ')
  .repeat(2)
  .slice(0, 100_000);

/** Makes a current engine refuse lookbehind. */
const WITHOUT_LOOKBEHIND = `RegExp = new Proxy(RegExp, {
  construct(Native, [source, flags]) {
    if (/\\(\\?<[=!]/.test(source)) throw new SyntaxError();
    return new Native(source, flags);
  },
});`;

const matchAll = (source: string, flags: string): string =>
  `text.match(new RegExp(${JSON.stringify(source)}, '${flags}')).length`;

const EMULATED = {
  "remark-gfm's e-mail addresses": matchAll(String.raw`(?<=^|\s|\p{P}|\p{S})([-.\w+]+)@([-\w]+(?:\.[-\w]+)+)`, 'gu'),
  'Every word after a space': matchAll(String.raw`(?<= )\w+`, 'g'),
};

/** `heading` is an expression that makes a regular expression for each line. */
const ordinaryWork = (heading: string): string =>
  String.raw`text.replace(/\b(\w)(\w*)/g, '$2$1').length + text.split(/\s+/).length + text.match(/[A-Z]\w+/g).length +
  text.split('\n').filter(function (line) { return /^\|/.test(line) || ${heading}.exec(line); }).length`;

const ORDINARY = {
  "Ordinary regular expressions, on Safari 12's engine": ordinaryWork("new RegExp('^#+ ')"),
  'The same with a literal in the place of a `new RegExp` for each line': ordinaryWork('/^#+ /'),
};

/** The median milliseconds of the work after each list of scripts. The processes take turns. */
async function timesOf(engine: EngineName, work: string, setups: string[][]): Promise<number[]> {
  const timer = `var text = ${JSON.stringify(PROSE).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)}, result;
    function work() { return ${work}; }
    for (var round = 0; round < 20; round++) work();
    for (var start = Date.now(), round = 0; Date.now() - start < 300; round++) result = work();
    print((Date.now() - start) / round + ' ' + result);`;
  const runs: number[][] = setups.map(() => []);
  const results = new Set<string>();
  for (let turn = 0; turn < PROCESSES; turn++)
    for (const [index, scripts] of setups.entries()) {
      const [time, result] = (await outputOf(requireEngine(engine), [...scripts, timer])).split(' ');
      runs[index].push(+time);
      results.add(result);
    }
  if (results.size > 1) throw new Error(`The results differ: ${[...results]}`);
  return runs.map(median);
}

export async function regExpFigures(): Promise<string> {
  const entry = await bundle("import 'esfill/auto/regexp/lookbehind';");
  const rows = [];
  for (const [name, work] of Object.entries(EMULATED))
    rows.push([`${name}, on Node 20`, await timesOf('node', work, [[], [WITHOUT_LOOKBEHIND, entry]])] as const);
  for (const [name, work] of Object.entries(ORDINARY))
    rows.push([name, await timesOf('safari-12', work, [[], [entry]])] as const);
  return markdownTable(
    ['Milliseconds for 100 kB of prose', 'Bare', 'With `regexp/lookbehind`', 'Ratio'],
    rows.map(([name, [bare, own]]) => [name, bare.toFixed(2), own.toFixed(2), `${(own / bare).toFixed(2)}×`])
  );
}
