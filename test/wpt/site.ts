// Makes a site of some web platform tests. Its first page runs the one that its query names, and posts the results.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** The failure is empty for a pass. */
export type Result = { name: string; failure: string };

/** The harness leaves this file to whoever runs it. */
const REPORTER = `setup({ output: false, message_events: [], timeout_multiplier: 0.3 });
  // The harness knows an error's class by its parent, which an engine of ES5 does not set.
  [TypeError, RangeError].forEach(function (type) { Object.setPrototypeOf(type, Error); });
  add_completion_callback(function (tests) {
    parent.parent.postMessage(tests.map(function (test) {
      return { name: test.name, failure: test.status === test.PASS ? '' : test.message || 'failed' };
    }), '*');
  });`;

/** The tests expect a window of this size. */
const RUNNER = `<!doctype html><body><iframe style="width: 800px; height: 600px; border: 0"></iframe><script>
  document.querySelector('iframe').src = location.search.slice(1);
  setTimeout(function () { parent.postMessage([], '*'); }, 5000);
</script>`;

export const pageOf = (test: string): string => test.replace(/\.js$/, '.html');

const tagFor = (url: string): string => `<script src="${url}"></script>`;

/** A test that is a script names its helpers in comments. */
function wrapperFor(script: string, code: string): string {
  const helpers = [...code.matchAll(/^\/\/ META: script=(\S+)/gm)].map(([, url]) => url);
  const urls = ['/resources/testharness.js', '/resources/testharnessreport.js', ...helpers, `/${script}`];
  return `<!doctype html><meta charset="utf-8"><body>${urls.map(tagFor).join('')}`;
}

/** `first` is a script that runs before the tests on each page. */
export function siteOf(checkout: string, tests: string[], first = ''): Record<string, string> {
  const textOf = (path: string): string => readFileSync(join(checkout, path), 'utf8');
  const files: Record<string, string> = { 'resources/testharnessreport.js': REPORTER, 'first.js': first };
  for (const test of tests) {
    const page = pageOf(test);
    const html = page === test ? textOf(test) : wrapperFor(test, textOf(test));
    files[page] = html.replace('<script', `${tagFor('/first.js')}$&`);
    for (const [, url] of html.matchAll(/(?:src|href)=["']?([\w./-]+\.(?:js|css))/g)) {
      const path = posix.resolve('/', posix.dirname(page), url).slice(1);
      if (existsSync(join(checkout, path))) files[path] ??= textOf(path);
    }
  }
  return { ...files, 'index.html': RUNNER };
}
