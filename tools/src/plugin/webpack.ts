import plugin from './plugin';

const esfill: typeof plugin.webpack = plugin.webpack;

export default esfill;
