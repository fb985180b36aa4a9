export { default } from './rollup';
