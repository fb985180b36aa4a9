export { buildScript, type BuildOptions } from './build';
export { UsageError } from './errors';
export { default as plugin, type PluginOptions } from './plugin/plugin';
export { type Report, scanPaths } from './scan/scan';
export { resolveTargets } from './targets/query';
export { featuresLacking, type Target } from './targets/targets';
