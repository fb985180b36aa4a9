import plugin from './plugin';

const esfill: typeof plugin.rollup = plugin.rollup;

export default esfill;
