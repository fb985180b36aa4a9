// What lasts from one build of a project to the next.
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { version } from '../../package.json';
import { esfill } from '../catalog';
import { CoreJsReplacement } from '../core-js/replacement';
import { acceptance, type Gap } from '../scan/gaps';
import { scanSource } from '../scan/source';
import type { Usage } from '../scan/usage';
import { chooseFeatures, polyfillScript } from '../script/polyfills';
import { resolveTargets } from '../targets/query';
import { everythingFor, featuresLacking, isBrowser, isV8, type Target } from '../targets/targets';
import { Cache, digest } from './cache';
import type { PluginOptions } from './options';

export interface Script {
  /** One line, with no line break. Empty if there is nothing to add. */
  code: string;
  features: string[];
}

export class Project {
  readonly targets: Target[];
  readonly notices: string[] = [];
  readonly coreJs: CoreJsReplacement | undefined;
  readonly isAccepted: (gap: Gap) => boolean;
  /** Changes whenever the same code would get another script. */
  readonly fingerprint: string;
  private readonly cache: Cache;
  private readonly edition = digest(version, readFileSync(join(esfill().root, 'dist/esfill.min.js'), 'utf8'));
  private readonly scans = new Map<string, Usage>();

  constructor(
    readonly options: PluginOptions,
    readonly root: string
  ) {
    this.cache = new Cache(root);
    this.targets = resolveTargets(options.targets, root, (notice) => this.notices.push(notice));
    this.coreJs = options.replaceCoreJs ? new CoreJsReplacement(this.targets, this.cache) : undefined;
    this.isAccepted = acceptance(options.accept);
    const lacking = [...featuresLacking(this.targets).keys()];
    this.fingerprint = digest(this.edition, lacking, this.targets.every(isV8), options.include, options.exclude);
  }

  /** What runs on a server needs nothing for the sake of a browser. */
  get serverTargets(): Target[] {
    return this.targets.filter((target) => !isBrowser(target) || target.engine === 'phantomjs');
  }

  /** In watch mode most code comes again as it was, and a module is asked about each gap of its chunk. */
  scan(code: string, path: string): Usage {
    const key = digest(code, extname(path));
    const usage = this.scans.get(key) ?? scanSource(code, path);
    this.scans.delete(key);
    this.scans.set(key, usage);
    if (this.scans.size > 2000) this.scans.delete(this.scans.keys().next().value!);
    return usage;
  }

  async script(used: Iterable<string>, targets: Target[], isQuick = false): Promise<Script> {
    const { include, exclude } = this.options;
    const lacking = [...featuresLacking(targets).keys()];
    const selection = {
      features: [...used].filter((id) => lacking.includes(id)),
      lacking,
      include,
      exclude,
      targets,
      isQuick,
    };
    const features = targets.length || !this.targets.length ? chooseFeatures(selection) : [];
    if (!features.length) return { code: '', features };
    const name = `${digest(this.edition, features, lacking, targets.length && targets.every(isV8), isQuick)}.txt`;
    const cached = this.cache.get(name);
    if (cached) return { code: cached, features };
    const code = (await polyfillScript(selection)).code.replaceAll('\n', '');
    this.cache.put(name, code);
    return { code, features };
  }

  /** For a development server, where new code may come at any time. */
  completeScript(targets: Target[]): Promise<Script> {
    return this.script([...everythingFor(targets), ...(this.coreJs?.featuresOf(() => true) ?? [])], targets, true);
  }
}
