// SvelteKit and vite-plugin-pwa make their service workers in separate builds, which run no other plugin. So those
// workers get their script once they are on disk.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';
import type { Pipeline } from '../../pipeline/pipeline';
import type { Chunk } from '../../pipeline/realms';
import { BANNER } from '../../script/banner';

/** The library that a generated service worker loads. Its name has a hash, so it must stay as it is. */
const WORKBOX = /^workbox-[\da-f]+\.js$/;

const hasPlugin = ({ plugins }: ResolvedConfig, prefix: string): boolean =>
  plugins.some(({ name }) => name.startsWith(prefix));

export const isSvelteKit = (config: ResolvedConfig): boolean => hasPlugin(config, 'vite-plugin-sveltekit');

export const buildsServiceWorker = (config: ResolvedConfig): boolean =>
  isSvelteKit(config) || hasPlugin(config, 'vite-plugin-pwa');

function scriptsIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).filter((name) => /\.m?js$/.test(name)) : [];
}

function workerOnDisk(folder: string, name: string): Chunk {
  const [path, map] = [join(folder, name), join(folder, `${name}.map`)];
  return {
    name,
    modules: [],
    isWorker: true,
    read: () => readFileSync(path, 'utf8'),
    replace({ code, updateMap }) {
      writeFileSync(path, code);
      if (existsSync(map)) writeFileSync(map, updateMap(readFileSync(map, 'utf8')));
    },
  };
}

const hasScript = (code: string): boolean => code.includes(BANNER) || /^import ".*esfill-\w+\.m?js";$/m.test(code);

export class ServiceWorkers {
  /** The scripts in the output folder that did not come from another plugin, with their modification times. */
  private readonly known = new Map<string, number>();

  constructor(private readonly config: ResolvedConfig) {}

  /** SvelteKit builds the client from within the build of the server, into a folder beside the server's. */
  private get folder(): string {
    const outDir = resolve(this.config.root, this.config.build.outDir);
    return isSvelteKit(this.config) ? join(outDir, '../client') : outDir;
  }

  /** Call this when the build has written its own files. */
  noteOwnFiles(): void {
    if (isSvelteKit(this.config) || !hasPlugin(this.config, 'vite-plugin-pwa')) return;
    for (const name of scriptsIn(this.folder)) this.known.set(name, statSync(join(this.folder, name)).mtimeMs);
  }

  /** Returns whether there was a service worker. */
  async polyfill(pipeline: Pipeline): Promise<boolean> {
    const files = this.newScripts().map((name) => workerOnDisk(this.folder, name));
    const chunks = files.filter((file) => !hasScript(file.read()));
    const entries = chunks.filter(({ name }) => !WORKBOX.test(name));
    await pipeline.run(
      { files, realms: entries.length ? [{ entries, chunks }] : [] },
      { targets: pipeline.project.targets }
    );
    return entries.length > 0;
  }

  private newScripts(): string[] {
    const { config, folder } = this;
    const isPublic = (name: string): boolean => !!config.publicDir && existsSync(join(config.publicDir, name));
    if (isSvelteKit(config)) return scriptsIn(folder).filter((name) => name === 'service-worker.js' && !isPublic(name));
    if (!hasPlugin(config, 'vite-plugin-pwa') || config.build.ssr) return [];
    return scriptsIn(folder).filter((name) => this.known.get(name) !== statSync(join(folder, name)).mtimeMs);
  }
}
