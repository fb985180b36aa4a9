// The option `webApis`, on real browsers that lack each API.
import { describe, expect, it } from 'vitest';
import { onEngines } from '../support/engines';
import { siteMaker } from './sites';
import { open } from './support';
import { OF_ANY_SCOPE, OF_PAGES } from './web-api-cases';

const site = siteMaker();
const CASES = Object.entries({ ...OF_ANY_SCOPE, ...OF_PAGES });

/** Each program runs in a frame of its own, so that one visit tries them all. A frame is shown only while it runs. */
const runnerOf = (count) => `<!doctype html><body><script>
  var results = [], frame, timer;
  function next(result) {
    clearTimeout(timer);
    if (frame) { results.push(result); document.body.removeChild(frame); }
    if (results.length === ${count}) return parent.postMessage(JSON.stringify(results), '*');
    frame = document.createElement('iframe');
    frame.src = results.length + '/index.html';
    document.body.appendChild(frame);
    timer = setTimeout(function () { next('no answer'); }, 8000);
  }
  onmessage = function (event) { if (event.source === frame.contentWindow) next(/^error/.test(event.data) ? event.data : JSON.parse(event.data)); };
  next();
</script>`;

const PAGE = '<!doctype html><body><script src="app.js"></script>';
const finishWith = (send) => `function finish(result) { ${send}; }\n`;
const onPage = (code) => ({
  'index.html': PAGE,
  'app.js': finishWith("parent.postMessage(JSON.stringify(result), '*')") + code,
});
const inWorker = (code) => ({
  ...onPage(
    `var worker = new Worker('worker.js'); worker.onmessage = worker.onerror = function (event) { finish(event.message || event.data); };`
  ),
  'worker.js': finishWith('postMessage(result)') + code,
});

async function resultsOf(cases, wrap, engine, options) {
  const files = { 'index.html': runnerOf(cases.length), 'data.json': '{ "a": 1 }' };
  for (const [index, [, [code]]] of cases.entries()) {
    const built = options
      ? await site(wrap(code)).run({ webApis: true, lower: true, ...options })
      : { files: wrap(code), unsupported: [] };
    expect(built.unsupported).toEqual([]);
    for (const [name, content] of Object.entries(built.files)) files[`${index}/${name}`] = content;
  }
  const results = await open({ files }, engine);
  return Object.fromEntries(cases.map(([name], index) => [name, Array.isArray(results) ? results[index] : results]));
}

const expectedOf = (cases) => Object.fromEntries(cases.map(([name, [, expected]]) => [name, expected]));

onEngines(['chromium'], (engine) =>
  it.each([
    ['alone', undefined],
    ['with the scripts for an old television', { targets: 'tizen 4' }],
  ])('gives the expected results %s', async (_, options) => {
    expect(await resultsOf(CASES, onPage, engine, options)).toEqual(expectedOf(CASES));
  })
);

const BEYOND = {
  // It does not scroll a frame at all, even by two numbers.
  phantomjs: /^scrolling the window/,
  // It scrolls smoothly by itself, so it gets no polyfill, and it fails these two when it is bare.
  'chromium-67': /^(scrolling the window back to the top|a scroll after a smooth one)$/,
};

describe.each([
  ['chromium-56', 'tizen 4'],
  ['chromium-67', 'chrome 67'],
  ['webkit-602', 'safari 9'],
  ['phantomjs', 'phantomjs'],
])('%s', (browser, targets) =>
  onEngines([browser], (engine) => {
    it('has the web APIs on a page', async () => {
      const cases = CASES.filter(([name]) => !BEYOND[browser]?.test(name));
      expect(await resultsOf(cases, onPage, engine, { targets })).toEqual(expectedOf(cases));
    });

    it('has them in a worker', async () => {
      // The workers of these old WebKits have neither `Event` nor a source of random numbers.
      const isPossible = (name) => browser.startsWith('chromium') || !/EventTarget|crypto/.test(name);
      const cases = Object.entries(OF_ANY_SCOPE).filter(([name]) => isPossible(name));
      expect(await resultsOf(cases, inWorker, engine, { targets })).toEqual(expectedOf(cases));
    });
  })
);
