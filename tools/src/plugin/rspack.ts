export { default } from './webpack';
