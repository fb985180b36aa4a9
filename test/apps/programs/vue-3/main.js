import { createApp } from 'vue';
import { createRouter, createWebHashHistory } from 'vue-router';
import { click, mount, tell } from '../films.js';
import App from './App.vue';

const routes = [
  { path: '/', component: { render: () => 'home' } },
  { path: '/films', component: () => import('./Films.vue') },
];
const router = createRouter({ history: createWebHashHistory(), routes });
createApp(App).use(router).mount(mount());
router.isReady().then(() => click('a'));
tell('p');
