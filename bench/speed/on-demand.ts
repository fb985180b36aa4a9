// What polyfills add to a visit when an application's targets include IE 11, on real browsers.
import { inject } from 'esfill-tools';
import { APPLICATIONS, buildApplication, outputFolderOf } from '../../test/apps/catalog';
import { visit } from '../../test/apps/visit';
import { requireEngine } from '../../test/runners/install';
import { markdownTable } from '../../scripts/shared/figures';
import { readFolder } from '../../scripts/shared/files';
import { gzipped } from '../size/measure';
import { babelBytes, scriptsOf } from './applications';

const TARGETS = 'ie 11, chrome 67';

/** The page's own code is left out, since the oldest browser cannot parse it. The loader does not depend on it. */
async function bytesOfVisit(
  engine: Parameters<typeof requireEngine>[0],
  files: Record<string, string>
): Promise<number> {
  const [tag] = /<script src="[^"]*esfill-\w+\.js"><\/script>/.exec(files['index.html'])!;
  const page = `<!doctype html>${tag}<script>parent.postMessage('done', '*')</script>`;
  let bytes = gzipped(files['index.html']) - gzipped(files['index.html'].replace(tag, ''));
  const onRequest = (file: string): unknown => file.includes('esfill-') && (bytes += gzipped(files[file]));
  await visit(requireEngine(engine), { ...files, 'index.html': page }, { onRequest });
  return bytes;
}

export async function onDemandFigures(pattern: string): Promise<string> {
  const rows = [];
  for (const name of Object.keys(APPLICATIONS).filter((each) => new RegExp(pattern).test(each))) {
    const { files } = await buildApplication(name, 'chrome 67', false);
    const folder = outputFolderOf(name, 'chrome 67');
    const sizeFor = async (targets: string): Promise<number> => {
      const { pages, scripts } = await inject(folder, { targets, dryRun: true });
      return scripts.find(({ file }) => file === pages[0].script)!.gzipped;
    };
    const [single, forChrome67] = [await sizeFor(TARGETS), await sizeFor('chrome 67')];
    await inject(folder, { targets: TARGETS, onDemand: true });
    const visits = [];
    for (const engine of ['chromium', 'chromium-67', 'phantomjs'] as const)
      visits.push(await bytesOfVisit(engine, readFolder(folder)));
    const ofPage = scriptsOf(files).filter(([file]) => !file.includes('worker-'));
    rows.push([name, ...visits, forChrome67, single, await babelBytes(ofPage, TARGETS)]);
  }
  return markdownTable(
    [
      'Application',
      'Current Chromium',
      'Chromium 67',
      'PhantomJS',
      'One script for `chrome 67`',
      'One script',
      'Babel and core-js',
    ],
    rows
  );
}
