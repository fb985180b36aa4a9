// A development server has no output to scan, so its pages and workers get all that the targets lack.
import type { HtmlTagDescriptor, Plugin } from 'vite';
import { scriptFor } from '../../pipeline/select';
import type { Project } from '../../project/project';

const SCRIPT_PATH = '@esfill/polyfills.js';

/** The first module that Vite loads in every worker, and in its own client. */
const ENVIRONMENT = /vite\/dist\/client\/env\.mjs/;

/** An old browser cannot parse Vite's client, so it would never load the environment module. */
export function scriptTag(base: string): HtmlTagDescriptor {
  return { tag: 'script', attrs: { src: base + SCRIPT_PATH }, injectTo: 'head-prepend' };
}

export function developmentHooks(project: () => Project): Pick<Plugin, 'configureServer' | 'transform'> {
  const script = async (): Promise<string> =>
    (await scriptFor(project(), { targets: project().targets, usages: 'unknown', isForDevelopment: true })).code;
  return {
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        if (!request.url?.endsWith(`/${SCRIPT_PATH}`)) return next();
        script().then((code) => response.setHeader('content-type', 'text/javascript').end(code), next);
      });
    },
    transform: {
      filter: { id: ENVIRONMENT },
      handler: async (code, id) =>
        ENVIRONMENT.test(id) ? { code: `${await script()}\n${code}`, map: { mappings: '' } } : undefined,
    },
  };
}
