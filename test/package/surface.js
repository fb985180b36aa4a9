// Everything that a program can name: entry points and their exports, options, commands and flags.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The names of a declaration file's exports, types included, and the members of its `…Options`. */
function declaredIn(file) {
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((symbol) => {
    const members = symbol.name.endsWith('Options') ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
    return [symbol.name, ...members.map(({ name }) => `${symbol.name}.${name}`)];
  });
}

async function librarySurface(root) {
  const require = createRequire(join(root, 'package.json'));
  const entries = ['auto', 'pony'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .map((file) => `esfill/${folder}/${file.slice(0, -3).replaceAll('\\', '/')}`)
  );
  const subpaths = Object.keys(manifestOf(root).exports).map((subpath) => `esfill${subpath.slice(1)}`);
  const surface = {};
  for (const name of [...subpaths.filter((subpath) => !subpath.includes('*')), ...entries]) {
    const hasExports = /^esfill(\/detect|\/pony\/.*)?$/.test(name);
    const file = require.resolve(name);
    // A name counts if both module systems have it.
    const imported = hasExports ? await import(pathToFileURL([file.replace(/js$/, 'mjs'), file].find(existsSync))) : {};
    surface[name] = Object.keys(imported).filter((key) => key in require(file));
  }
  return surface;
}

async function toolsSurface(root) {
  const surface = {};
  for (const [subpath, target] of Object.entries(manifestOf(root).exports)) {
    const file = join(root, target.import ?? target.default ?? target);
    surface[`esfill-tools${subpath.slice(1)}`] = file.endsWith('.js')
      ? [...declaredIn(file.replace(/js$/, 'd.ts')), ...(target.require ? ['(require)'] : [])]
      : [];
  }
  const { plugin } = await import(pathToFileURL(join(root, 'dist/index.js')));
  surface['esfill-tools'].push(...Object.keys(plugin).map((name) => `plugin.${name}`));

  const help = (...args) => execFileSync(process.execPath, [join(root, 'bin/esfill.js'), ...args, '--help']).toString();
  const flagsIn = (text) => text.match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm);
  surface['$ esfill'] = flagsIn(help());
  for (const command of help()
    .split('Commands:')[1]
    .match(/(?<=^ {2})(?!help)\w+/gm))
    surface[`$ esfill ${command}`] = flagsIn(help(command));
  return surface;
}

/** By entry point or command, its names. `root` is a built checkout. */
export async function surfaceOf(root) {
  return { ...(await librarySurface(root)), ...(await toolsSurface(join(root, 'tools'))) };
}

export function parseSurface(text) {
  const rows = text.trim().split('\n');
  return Object.fromEntries(rows.map((row) => row.split(':')).map(([key, names]) => [key, names.match(/\S+/g) ?? []]));
}

export function formatSurface(surface) {
  const rowOf = (key) => [`${key}:`, ...[...new Set(surface[key])].sort()].join(' ');
  return `${Object.keys(surface).sort().map(rowOf).join('\n')}\n`;
}

/** What `first` has and `second` does not. */
export function difference(first, second) {
  return Object.entries(first).flatMap(([key, names]) =>
    second[key] ? names.filter((name) => !second[key].includes(name)).map((name) => `${key}: ${name}`) : key
  );
}
