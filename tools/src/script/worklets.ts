// In an old browser, the global object of a worklet has no name, so a script could not add globals to it.
import { IN_WORKLET, type Usage } from '../scan/usage';
import { idsLacking, type Target } from '../targets/targets';
import { BANNER } from './banner';

/** A getter that the global object inherits is called with that object. */
const NAME_GLOBAL_OBJECT =
  'typeof globalThis=="undefined"&&(Object.defineProperty(Object.prototype,"globalThis",{get:function(){return this},configurable:!0}),' +
  'Object.defineProperty(globalThis,"globalThis",{value:globalThis,writable:!0,configurable:!0}),delete Object.prototype.globalThis);';

export const isNamelessWorklet = (usages: Usage[], targets: Target[]): boolean =>
  usages.some(({ traits }) => traits.includes(IN_WORKLET)) && idsLacking(targets).includes('global-this/value');

export const forNamelessWorklet = (script: string): string => script.replace(BANNER, BANNER + NAME_GLOBAL_OBJECT);
