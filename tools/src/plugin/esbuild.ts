import plugin from './plugin';

const esfill: typeof plugin.esbuild = plugin.esbuild;

export default esfill;
