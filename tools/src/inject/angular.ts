// Angular's service worker has its lists and its hashes in `ngsw.json`.
import { createHash } from 'node:crypto';
import { urlBeside } from '../html/urls';
import { UsageError } from '../util/errors';
import { isOwnScript } from './documents';
import type { Renewal } from './hashes';
import type { Offline } from './precache';

interface Manifest {
  index?: string;
  assetGroups?: { urls: string[] }[];
  hashTable?: Record<string, string>;
}

export const isAngularManifest = (file: string): boolean => /(^|\/)ngsw\.json$/.test(file);

export function renewalOfAngularManifest(name: string, { folder, scripts }: Offline): Renewal {
  const original = folder.read(name);
  const sha1Of = (file: string): string => createHash('sha1').update(folder.read(file)).digest('hex');

  function read(): Manifest {
    try {
      return { ...JSON.parse(original.toString().replace(/^\ufeff/, '')) };
    } catch {
      throw new UsageError(`${folder.pathOf(name)}: has to change with the pages, but is not JSON`);
    }
  }

  function renewed([url, hash]: [string, string]): [string, string] {
    const file = folder.fileAt(url, name);
    return [url, file && folder.isChanged(file) ? sha1Of(file) : hash];
  }

  return () => {
    const manifest = read();
    const { index, assetGroups, hashTable } = manifest;
    const group = assetGroups?.find(({ urls }) => urls.includes(index!)) ?? assetGroups?.[0];
    if (!index || !group || !hashTable) return original;
    const page = folder.fileAt(index, name) ?? name.replace(/ngsw\.json$/, 'index.html');
    const added = scripts.map((script) => [urlBeside(index, page, script), sha1Of(script)]);
    const kept = Object.entries(hashTable).filter(([url]) => !isOwnScript(url));
    group.urls = [...group.urls.filter((url) => !isOwnScript(url)), ...added.map(([url]) => url)];
    manifest.hashTable = Object.fromEntries([...kept.map(renewed), ...added]);
    const isSame = JSON.stringify(manifest) === JSON.stringify(read());
    return isSame ? original : Buffer.from(JSON.stringify(manifest, null, 2));
  };
}
