import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { buildWith } from '../apps/bundlers';
import { visit } from '../apps/visit';
import { findEngine } from '../runners/install';
import { installed } from '../../scripts/shared/files';
import { temporaryProject } from '../support/project';

export const CHROMIUM = findEngine('chromium-67');

/** Source text that ends a page with the JSON of an expression. */
export const tell = (expression) => `parent.postMessage(JSON.stringify(${expression}), '*');`;

export const scriptsIn = ({ files }) => Object.keys(files).filter((name) => /\.m?js$/.test(name));

/**
 * Whether some code has the polyfill of a method. A script for development names it in its errors, and one for
 * production is a line after the banner that has its key.
 */
export const installs = (code, name) =>
  code.includes(`.prototype.${name}`) || new RegExp(`esfill \\| MIT.*\\n?.*["'\`]${name}["'\`]`).test(code);

export const filesWithPolyfill = (built, name) => scriptsIn(built).filter((file) => installs(built.files[file], name));

export const hasPolyfill = (built, name) => filesWithPolyfill(built, name).length > 0;

export async function open(built, engine = CHROMIUM, options = {}) {
  const message = await visit(engine, built.files, options);
  return message.startsWith('error') ? message : JSON.parse(message);
}

/** A temporary folder that has these packages of the checkout, and no core-js. */
export function projectWith(...packages) {
  const project = temporaryProject();
  for (const name of packages) {
    mkdirSync(dirname(project.path('node_modules', name)), { recursive: true });
    symlinkSync(installed(name), project.path('node_modules', name));
  }
  return project;
}

/** A folder for small applications that has these packages. */
export function workshop(...packages) {
  const project = projectWith(...packages);
  let count = 0;

  /** Writes an application, and gives the means to build it. */
  return function application(files) {
    const folder = `app${count++}`;
    const root = project.path(folder);
    const write = (more) =>
      project.write(Object.fromEntries(Object.entries(more).map(([name, text]) => [`${folder}/${name}`, text])));
    write({ 'package.json': '{}', ...files });
    const build = (bundler, { options, ...job } = {}) =>
      buildWith(bundler, {
        root,
        entries: ['main.js'],
        out: `${root}/out`,
        options: options === null ? undefined : { targets: 'chrome 67', ...options },
        ...job,
      });
    return { root, write, build };
  };
}
