// Makes the polyfills of the option `webApis`. They are made here, so that users install no further package and their
// builds have nothing to bundle.
import { SourceFile } from '../../tools/src/scan/source-file';
import { asOneLine, bundle, globalsOf } from '../../tools/src/extras/bundle';
import { noticesOf } from '../../tools/src/extras/notices';
import type { ExtraPolyfill } from '../../tools/src/extras/script';
import { WEB_APIS, type WebApi } from '../../tools/src/web-apis/table';
import { fromRoot } from '../shared/files';

const LIBRARY = '@mrhenry/core-web';

/** Its modules are those of this project, and most have lost its notice. */
export const LIBRARY_CREDIT = 'polyfill-library, Copyright (c) 2016 Financial Times, MIT License';

/** The packages whose code the polyfills have. */
export const WEB_API_PACKAGES = [LIBRARY, '@juggle/resize-observer', 'whatwg-fetch'];

type Compile = (code: string) => string;

async function build(
  { module, runsIn, onlyIf, credit }: WebApi,
  toES5: Compile
): Promise<Pick<ExtraPolyfill, 'code' | 'notices'>> {
  const isOwn = module.startsWith('own/');
  const bundled = bundle(
    `import '${isOwn ? `./src/web-apis/${module}.ts` : `${LIBRARY}/modules/${module}.js`}';`,
    fromRoot('tools')
  );
  const [code, files] = [
    isOwn ? toES5(bundled.code) : bundled.code,
    bundled.files.filter((file) => file.includes('node_modules')),
  ];
  // A script that is shared with a worker, or made without a scan, has the polyfills of pages too.
  const condition = [!runsIn && 'self.document', onlyIf && `(${onlyIf})`].filter(Boolean).join(' && ');
  const guarded = condition ? `if (${condition}) { ${code} }` : code;
  return {
    code: await asOneLine(guarded, globalsOf(new SourceFile(guarded, 'script.js')), false),
    notices: [...noticesOf(files), ...(isOwn ? [] : [LIBRARY_CREDIT]), ...(credit ? [credit] : [])],
  };
}

/** The JSON of each polyfill's code and notices, by its module. */
export async function buildWebApis(toES5: Compile): Promise<string> {
  const entries = WEB_APIS.map(async (api) => [api.module, await build(api, toES5)]);
  return JSON.stringify(Object.fromEntries(await Promise.all(entries)));
}
