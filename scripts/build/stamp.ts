// Tells whether the build is up to date, so that the tests need not repeat the one that `npm ci` has made.
import { existsSync, rmSync } from 'node:fs';
import { hashOf } from '../../tools/src/util/hash';
import { fromRoot, read, readFolder, write } from '../shared/files';

const STAMP = '.cache/build-stamp';
const FOLDERS = ['src', 'tools/src', 'scripts/build', 'scripts/shared', 'scripts/support'];
const FILES = ['package.json', 'package-lock.json', 'tsup.config.ts', 'tools/package.json', 'tools/tsup.config.ts'];

const hashOfSources = (): string =>
  hashOf(...FOLDERS.map((folder) => readFolder(fromRoot(folder))), ...FILES.map(read));

export const clearStamp = (): void => rmSync(fromRoot(STAMP), { force: true });

export const writeStamp = (): string => write(STAMP, hashOfSources());

export const isBuilt = (): boolean =>
  [STAMP, 'dist', 'tools/dist'].every((path) => existsSync(fromRoot(path))) && read(STAMP) === hashOfSources();
