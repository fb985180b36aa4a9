import { mount } from 'svelte';
import Board from './Board.svelte';
import { report, root, wait } from './_report.js';
report(async () => {
  const node = root();
  mount(Board, { target: node });
  await wait();
  node.querySelector('button').click();
  await wait();
  return node.textContent;
});
