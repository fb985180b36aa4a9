// Published libraries, and real work for each: what the harm suite compares and the benchmark times.
import { installed, read } from '../../scripts/shared/files';

interface Library {
  /** Its builds for a script tag, in node_modules. */
  files: string[];
  needsDocument?: boolean;
}

export const LIBRARIES: Record<string, Library> = {
  vue: { files: ['vue2/dist/vue.min.js'] },
  lodash: { files: ['lodash/lodash.min.js'] },
  mobx: { files: ['mobx/dist/mobx.umd.production.min.js'] },
  immer: { files: ['immer/dist/immer.umd.production.min.js'] },
  react: { files: ['react/umd/react.production.min.js', 'react-dom/umd/react-dom-server.browser.production.min.js'] },
  rxjs: { files: ['rxjs/dist/bundles/rxjs.umd.min.js'] },
  immutable: { files: ['immutable/dist/immutable.min.js'] },
  moment: { files: ['moment/moment.js'] },
  axios: { files: ['axios/dist/axios.min.js'] },
  'js-base64': { files: ['js-base64/base64.js'] },
  jquery: { files: ['jquery/dist/jquery.min.js'], needsDocument: true },
};

/** What an embedder gives its scripts: a name for the global object, and a timer. */
export const HOST = `if (typeof self === 'undefined') this.self = this;
if (typeof setTimeout === 'undefined') this.setTimeout = this.clearTimeout = function () {};`;

/** The scripts that load a library, and then define its `tasks`: functions from a size to a result. */
export function scriptsOf(name: string): string[] {
  return [
    ...LIBRARIES[name].files.map((file) => read(installed(file))),
    read('test/libraries/programs/data.js'),
    read(`test/libraries/programs/${name}.js`),
  ];
}
