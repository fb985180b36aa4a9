import plugin from './plugin';

const esfill: typeof plugin.vite = plugin.vite;

export default esfill;
