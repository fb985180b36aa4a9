// SvelteKit and vite-plugin-pwa make their service workers in separate builds, which run no other plugin. So those
// workers get their script once they are on disk.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';
import type { Lowering } from '../../lower/lowering';
import type { Pipeline } from '../../pipeline/pipeline';
import { prologueFor, withPrologue } from '../../pipeline/prologue';
import { BANNER } from '../../script/banner';
import { shiftMapText } from '../../source-maps/update';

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

function prependOnDisk(file: string, script: string): void {
  const code = readFileSync(file, 'utf8');
  const prologue = prologueFor(code, script);
  writeFileSync(file, withPrologue(code, prologue));
  if (existsSync(`${file}.map`))
    writeFileSync(`${file}.map`, shiftMapText(readFileSync(`${file}.map`, 'utf8'), prologue.line));
}

async function lowerOnDisk(file: string, lowering: Lowering): Promise<void> {
  const lowered = await lowering.of(readFileSync(file, 'utf8'), file);
  if (!lowered) return;
  const { remapped, withInlineMapRemapped } = await import('../../source-maps/update');
  writeFileSync(file, withInlineMapRemapped(lowered));
  if (existsSync(`${file}.map`)) writeFileSync(`${file}.map`, remapped(readFileSync(`${file}.map`, 'utf8'), lowered));
}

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
    const { project } = pipeline;
    const lowering = project.loweringFor(project.targets);
    if (lowering) for (const name of this.newScripts()) await lowerOnDisk(join(this.folder, name), lowering);
    const chunks = this.newScripts()
      .map((name) => ({ name, code: readFileSync(join(this.folder, name), 'utf8'), modules: [], isWorker: true }))
      .filter(({ code }) => !code.includes(BANNER) && !/^import ".*esfill-\w+\.m?js";$/m.test(code));
    const workers = chunks.filter(({ name }) => !WORKBOX.test(name));
    if (!workers.length) return false;
    const [{ code: script }] = await pipeline.scriptsFor([chunks], project.targets);
    if (script) for (const { name } of workers) prependOnDisk(join(this.folder, name), script);
    return true;
  }

  private newScripts(): string[] {
    const { config, folder } = this;
    const isPublic = (name: string): boolean => !!config.publicDir && existsSync(join(config.publicDir, name));
    if (isSvelteKit(config)) return scriptsIn(folder).filter((name) => name === 'service-worker.js' && !isPublic(name));
    if (!hasPlugin(config, 'vite-plugin-pwa') || config.build.ssr) return [];
    return scriptsIn(folder).filter((name) => this.known.get(name) !== statSync(join(folder, name)).mtimeMs);
  }
}
