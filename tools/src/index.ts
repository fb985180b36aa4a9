export { buildScript, type BuildOptions } from './script/write';
export { UsageError } from './errors';
export { inject, type Injection, type InjectOptions } from './inject/inject';
export { type PluginOptions } from './core/options';
export { plugin } from './plugin/plugins';
export { type Report, scanPaths } from './scan/scan';
export { resolveTargets } from './targets/query';
export { featuresLacking, type Target } from './targets/targets';
