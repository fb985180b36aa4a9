import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { lackingOn } from '../runners/detect';
import { fromRoot, read } from '../../scripts/shared/files';
import { evaluate, FEATURES, onEngines } from '../support/engines';
import { temporaryProject } from '../support/project';

const project = temporaryProject();

function openReport() {
  const frame = document.body.appendChild(document.createElement('iframe')).contentDocument;
  frame.write(page);
  frame.close();
  const texts = (selector) => [].map.call(frame.querySelectorAll(selector), (element) => element.textContent);
  return { command: texts('#command')[0], lacking: texts('.missing li, .broken li'), native: texts('.native li') };
}

onEngines(['phantomjs', 'chromium-67', 'chromium'], (engine) => {
  it('the page shows every feature, and its command fills the gaps', async () => {
    const { command, lacking, native } = await evaluate(
      engine,
      [`var page = ${JSON.stringify(read('tools/dist/report.html'))};`],
      openReport
    );
    expect(lacking.sort()).toEqual(await lackingOn(engine));
    expect(lacking.length + native.length).toBe(FEATURES.length);

    await project.run(process.execPath, [fromRoot('tools/bin/esfill.js'), ...command.split(' ').slice(1)]);
    const script = readFileSync(project.path('polyfills.js'), 'utf8');
    expect(await evaluate(engine, [script], () => [[[1]].flat(), Object.groupBy('a', String)])).toEqual([
      [1],
      { a: ['a'] },
    ]);
  });
});
