// `esfill/types`. It has every type that a ponyfill's signature names, so that a library's declarations can name it too.
export * from './arrays';
export * from './classes';
export * from './collections';
export * from './disposal';
export * from './errors';
export type { Unchecked } from './internal';
export * from './iteration';
export * from './promises';
export * from './url';
