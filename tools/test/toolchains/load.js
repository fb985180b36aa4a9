import { existsSync } from 'node:fs';

export const HAS_TOOLCHAINS = existsSync(new URL('node_modules', import.meta.url));

/** Imports one of this folder's packages. */
export const loadToolchain = (name) => import(/* @vite-ignore */ name);
