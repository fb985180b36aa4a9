export { buildScript, type BuildOptions } from './commands/build';
export { UsageError } from './util/errors';
export { inject, type Injection, type InjectOptions } from './inject/inject';
export { type PluginOptions } from './project/options';
export { plugin } from './plugin/plugins';
export { type Report, scanPaths } from './commands/scan';
export { resolveTargets } from './targets/query';
export { featuresLacking, type Target } from './targets/targets';
