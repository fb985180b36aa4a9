// A small application for each recipe in docs/frameworks.md. The configuration and the commands are read from that
// page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { visit, visitAddress } from '../../test/apps/visit';
import { openFile } from '../../test/runners/browser';
import { requireEngine } from '../../test/runners/install';
import { outputOf } from '../../test/runners/run';
import { readFolder } from '../shared/files';

export interface Recipe {
  heading: string;
  packages: string;
  files: Record<string, string>;
  /** Runs the application that was built in `root`, and returns its result. */
  open(root: string, env: NodeJS.ProcessEnv): Promise<unknown>;
}

const RESULT =
  "[Object.groupBy([1, 2], (n) => n % 2)[1], [2, 1].toSorted(), structuredClone(new URL('http://a/b').pathname)].join(' ')";
export const EXPECTED = '1 1,2 /b';
const TELL = `parent.postMessage(${RESULT}, '*')`;

/** Has a dependency in new syntax, and uses the DOM's later methods. */
const NEEDS_EVERYTHING = `import limit from 'p-limit';
  export const start = () => limit(1)(() => {
    const list = document.createElement('ul');
    list.replaceChildren(${RESULT});
    list.scrollTo({ top: 0 });
    return AbortSignal.abort(list.textContent).reason;
  });`;

const siteIn =
  (folder: string, browser: 'chromium-56' | 'chromium-67' = 'chromium-67') =>
  (root: string) =>
    visit(requireEngine(browser), readFolder(join(root, folder)));

const NEXT_PAGE = `import { useEffect } from 'react';
  export default function Page() { useEffect(() => ${TELL}, []); return <p>Films</p>; }`;

async function openNextServer(root: string, env: NodeJS.ProcessEnv): Promise<unknown> {
  const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn('node', args, { cwd: root, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    for await (const text of server.stdout.iterator({ destroyOnReturn: false })) {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(String(text));
      if (address) return await visitAddress(requireEngine('chromium-67'), address[0]);
    }
    throw new Error("Next's server did not start.");
  } finally {
    server.kill();
    await exited;
  }
}

const ANGULAR_BUILD = {
  builder: '@angular/build:application',
  options: { browser: 'src/main.ts', index: 'src/index.html', tsConfig: 'tsconfig.json', outputHashing: 'all' },
};

export const RECIPES: Record<string, Recipe> = {
  next: {
    heading: 'Next, as a static export',
    packages: 'next react react-dom',
    files: {
      'app/layout.js': 'export default function Layout({ children }) { return <html><body>{children}</body></html>; }',
      'app/page.js': `'use client'; ${NEXT_PAGE}`,
    },
    open: siteIn('out'),
  },
  'next-server': {
    heading: 'Next, rendered on a server',
    packages: 'next react react-dom',
    files: { 'pages/index.js': `${NEXT_PAGE} export const getServerSideProps = () => ({ props: {} });` },
    open: openNextServer,
  },
  'next-webpack': {
    heading: 'Next, with webpack',
    packages: 'next react react-dom',
    files: { 'pages/index.js': NEXT_PAGE },
    open: openNextServer,
  },
  angular: {
    heading: "Angular's CLI",
    packages:
      ['cli', 'build', 'common', 'compiler', 'compiler-cli', 'core', 'platform-browser']
        .map((name) => `@angular/${name}`)
        .join(' ') + ' rxjs tslib',
    files: {
      'angular.json': JSON.stringify({
        version: 1,
        projects: { app: { projectType: 'application', root: '', architect: { build: ANGULAR_BUILD } } },
      }),
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          target: 'es2022',
          module: 'preserve',
          lib: ['esnext', 'dom'],
          experimentalDecorators: true,
          skipLibCheck: true,
        },
        files: ['src/main.ts'],
      }),
      'src/index.html': '<!doctype html><html><head><base href="/"></head><body><app-root></app-root></body></html>',
      'src/main.ts': `import { Component } from '@angular/core'; import { bootstrapApplication } from '@angular/platform-browser';
        @Component({ selector: 'app-root', template: '<p>Films</p>' }) export class App { ngAfterViewInit() { ${TELL}; } }
        bootstrapApplication(App);`,
    },
    open: siteIn('dist/app/browser'),
  },
  sveltekit: {
    heading: 'SvelteKit',
    packages: '@sveltejs/kit @sveltejs/adapter-static @sveltejs/vite-plugin-svelte svelte vite',
    files: {
      'package.json': '{ "type": "module" }',
      'src/app.html':
        '<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/+layout.js': 'export const prerender = true;',
      'src/routes/+page.svelte': `<script>import { onMount } from 'svelte'; onMount(() => ${TELL});</script><p>Films</p>`,
    },
    open: siteIn('build'),
  },
  nuxt: {
    heading: 'Nuxt',
    packages: 'nuxt',
    files: { 'app/app.vue': `<script setup>onMounted(() => ${TELL});</script><template><p>Films</p></template>` },
    open: siteIn('.output/public'),
  },
  astro: {
    heading: 'Astro',
    packages: 'astro',
    files: { 'src/pages/index.astro': `<p>Films</p><script>${TELL};</script>` },
    open: siteIn('dist'),
  },
  'vue-cli': {
    heading: 'Vue CLI',
    packages: '@vue/cli-service @vue/cli-plugin-babel vue p-limit',
    files: {
      'public/index.html': '<!doctype html><html><head></head><body><div id="app"></div></body></html>',
      'src/App.vue': `<template><p>Films</p></template><script>import { start } from './start';
        export default { mounted() { start().then((result) => parent.postMessage(result, '*')); } };</script>`,
      'src/start.js': NEEDS_EVERYTHING,
      'src/main.js': "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app');",
    },
    open: siteIn('dist', 'chromium-56'),
  },
  television: {
    heading: 'A packaged TV application',
    packages: 'vite p-limit',
    files: {
      'index.html':
        '<!doctype html><html><head></head><body><script type="module" src="/main.js"></script></body></html>',
      'start.js': NEEDS_EVERYTHING,
      'style.css': 'body { position: absolute; top: 7px; right: 7px; bottom: 7px; left: 7px }',
      'main.js': `import './style.css';
        import('./start.js').then(({ start }) => start()).catch(String).then((result) => {
          const request = new XMLHttpRequest();
          request.open('POST', location.hash.slice(1));
          request.send(getComputedStyle(document.body).top === '7px' ? result : 'no styles');
        });`,
    },
    open: (root) => openFile(requireEngine('chromium-56'), join(root, 'dist/index.html')),
  },
  metro: {
    heading: 'Metro',
    packages: 'metro @react-native/babel-preset @babel/runtime',
    files: {
      'app.js': `Promise.all(new Set([${RESULT}])).then(([text]) => print(text));`,
      'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] };",
      'metro.config.js': 'module.exports = { cacheStores: [], resolver: { useWatchman: false } };',
    },
    open: (root) => outputOf(requireEngine('hermes'), [readFileSync(join(root, 'bundle.js'), 'utf8')]),
  },
};
