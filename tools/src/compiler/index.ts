// The code of the compiler's threads. The build bundles it with Babel into dist/compiler.js, which nothing else loads.
import { type PluginItem, transformSync } from '@babel/core';
import dynamicImport from '@babel/plugin-transform-dynamic-import';
import systemJs from '@babel/plugin-transform-modules-systemjs';
import presetEnv from '@babel/preset-env';
import { type Job, type JobResult, SYSTEM_GLOBAL } from '../lower/job';
import { isAscii } from '../util/format';
import { classicImport } from './classic-import';
import { corrections } from './corrections';
import { literals } from './literals';
import { names, WindowClash } from './names';

/** These would change a regular expression's `source` and `flags`. A call of `RegExp` with esfill's polyfills does not. */
const LEFT_TO_POLYFILLS = ['transform-dotall-regex', 'transform-named-capturing-groups-regex'];

export default function compile(job: Job): JobResult {
  const { code, plan, format, isMinified, reasons } = job;
  const include = plan.plugins.filter((plugin) => !LEFT_TO_POLYFILLS.includes(plugin));
  if (reasons.includes('template-literal-revision')) include.push('transform-template-literals');
  if (format === 'system') include.push('transform-export-namespace-from');
  const plugins: PluginItem[] = [literals(job), ...corrections(job), names(job)];
  if (format === 'script' && reasons.includes('dynamic-import')) plugins.push(classicImport);
  if (format === 'system') plugins.push(dynamicImport, [systemJs, { systemGlobal: SYSTEM_GLOBAL }]);
  const settings = { bugfixes: true, modules: false, include, exclude: LEFT_TO_POLYFILLS };
  try {
    const result = transformSync(code, {
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      highlightCode: false,
      targets: plan.targets,
      sourceType: format === 'script' ? 'script' : 'module',
      parserOpts: { allowReturnOutsideFunction: format === 'script' },
      presets: [[presetEnv, settings]],
      plugins,
      compact: isMinified,
      // What was ASCII stays so, since the page's encoding is unknown. Other text does not grow by escapes.
      generatorOpts: { jsescOption: { minimal: !isAscii(code), isScriptContext: true } },
      inputSourceMap: false as never,
      sourceMaps: true,
    })!;
    return { code: result.code!, map: JSON.stringify({ ...result.map, sourcesContent: undefined }) };
  } catch (error) {
    if (error instanceof WindowClash) return { clash: error.variable };
    return { error: (error as Error).message.split('\n')[0].replace('unknown file: ', '') };
  }
}
