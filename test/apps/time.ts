// Prints the milliseconds that a build takes, the loading of its bundler and plugins included.
import { buildApplication } from './catalog';

const [name, targets, mode] = process.argv.slice(2);
const start = performance.now();
await buildApplication(name, targets, mode !== 'bare');
console.log(performance.now() - start);
