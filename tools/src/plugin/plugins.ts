import esbuild from './esbuild';
import rolldown from './rolldown';
import rollup from './rollup';
import vite from './vite';
import webpack from './webpack';

export const plugin = { vite, rollup, rolldown, webpack, rspack: webpack, esbuild };
