import { click, mount, tell } from '../films.js';
import App from './App.svelte';

new App({ target: mount() });
click('button');
tell('p');
