// Extra polyfills are those of the options `webApis` and `polyfills`. They follow esfill's own features in a script.

export interface ExtraPolyfill {
  /** The first of its gaps. */
  name: string;
  gaps: string[];
  /** Statements on one line, in which `self` is the global object. */
  code: string;
  notices: string[];
  /** The features of esfill that it uses, or parts of them. */
  needs: string[];
  /** The gaps that it uses itself. */
  wants: string[];
}

/** In a module, a plain function has no `this`. */
const GLOBAL_OBJECT =
  'function(){return this}()||(typeof globalThis=="object"?globalThis:typeof window=="object"?window:typeof self=="object"?self:global)';

/** One polyfill that throws must not stop the others, or the program. */
const RUN =
  'function run(name,install){try{install()}catch(error){self.console&&self.console.error("esfill: the polyfill of "+name+" has failed: "+error)}}';

const asComment = (notice: string): string =>
  `/*! ${notice
    .replaceAll('*/', '* /')
    .replaceAll('</', '< /')
    .replace(/[^ -~]/g, '?')} */`;

export function extrasScript(extras: ExtraPolyfill[]): string {
  const notices = [...new Set(extras.flatMap((extra) => extra.notices))].map(asComment);
  const calls = extras.map(({ name, code }) => `run(${JSON.stringify(name)},function(){${code}});`);
  return extras.length ? `${notices.join('')}(function(self){${RUN}${calls.join('')}})(${GLOBAL_OBJECT});` : '';
}
