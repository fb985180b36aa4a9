// esbuild has no hook between generating its output and serving it. So every chunk starts with a banner of everything
// that the targets lack, which suits its server and is included in the hashes. That line is then replaced in the output
// files.
import type { OnEndResult, PartialMessage, Plugin } from 'esbuild';
import { WITHOUT_PAGES } from '../../on-demand/pages';
import { NOT_LOWERED } from '../../pipeline/messages';
import { Pipeline } from '../../pipeline/pipeline';
import type { Chunk, Realm } from '../../pipeline/realms';
import { scriptFor } from '../../pipeline/select';
import { checkOptions, type PluginOptions } from '../../project/options';
import { Project } from '../../project/project';
import { hashOf } from '../../util/hash';
import { requireVersion } from '../versions';
import { resolveCoreJs } from './core-js';
import { EsbuildOutput } from './output';

const EARLIER_BANNER = /(^|\n)[^\n]*\/\* esfill [\da-f]{16} \*\/(?=\n|$)/g;

export default function esfill(givenOptions?: PluginOptions): Plugin {
  const pluginOptions = checkOptions(givenOptions);
  return {
    name: 'esfill',
    async setup(plugin) {
      requireVersion('esbuild', plugin.esbuild?.version);
      const options = plugin.initialOptions;
      const root = options.absWorkingDir ?? process.cwd();
      const project = new Project(pluginOptions, root);
      const targets = options.platform === 'node' ? project.serverTargets : project.targets;
      const fingerprint = hashOf(project.fingerprint, project.loweringFor(targets)?.fingerprint);
      const complete = await scriptFor(project, { targets, usages: 'unknown', isForDevelopment: true });
      // A plugin cannot tell whether it is serving, but only served files keep the banner.
      const warning = pluginOptions.lower ? `console.warn("esfill: ${NOT_LOWERED}");` : '';
      const banner = `${complete.code}${warning}/* esfill ${fingerprint} */`;
      // The options object belongs to the caller, who may have used it for an earlier build.
      const usersBanner = options.banner?.js?.replace(EARLIER_BANNER, '');
      options.banner = { ...options.banner, js: usersBanner ? `${usersBanner}\n${banner}` : banner };
      options.metafile = true;
      if (project.coreJs) resolveCoreJs(() => project)(plugin);

      plugin.onEnd(async (result): Promise<OnEndResult | undefined> => {
        // Output that goes straight to standard output keeps the banner.
        if (result.errors.length || !(result.outputFiles || options.outdir || options.outfile)) return undefined;
        // The banner has every polyfill, but it is about to be replaced.
        project.extras.forgetScripts();
        const pipeline = new Pipeline(project);
        const output = new EsbuildOutput(result, options, banner, project);
        const polyfilled = await pipeline.run(output, { targets });
        output.save();
        const hasExports = ({ entries }: Realm<Chunk>): boolean =>
          entries.length === 1 && output.outputs[entries[0].name].exports.length > 0;
        if (polyfilled.some((realm) => options.globalName || hasExports(realm))) pipeline.warnOfLibrary();
        if (pluginOptions.onDemand && targets.length) pipeline.warn(WITHOUT_PAGES);
        const { summary, warnings, errors } = pipeline.finish();
        const asMessages = (texts: string[]): PartialMessage[] => texts.map((text) => ({ text, pluginName: 'esfill' }));
        if (options.logLevel !== 'silent' && options.logLevel !== 'error') {
          // esbuild has printed its log before this hook runs.
          const color = options.color ?? process.stderr.isTTY;
          const printed = await plugin.esbuild.formatMessages(asMessages(warnings), { kind: 'warning', color });
          console.error(`${printed.join('')}esfill: ${summary}`);
        }
        return { warnings: asMessages(warnings), errors: asMessages(errors) };
      });
    },
  };
}
