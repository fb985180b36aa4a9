import esbuild from './esbuild';
import rollup from './rollup';
import vite from './vite';
import webpack from './webpack';

export const plugin = { vite, rollup, rolldown: rollup, webpack, rspack: webpack, esbuild };
