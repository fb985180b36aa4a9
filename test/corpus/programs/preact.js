import { h, render } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { computed, signal } from '@preact/signals';
import { report, root, wait } from './_report.js';
const tasks = signal([{ text: 'water plants', isDone: false }]);
const left = computed(() => tasks.value.filter((task) => !task.isDone).length);
function App() {
  const input = useRef();
  useEffect(() => {
    input.current.value = ' call home ';
  }, []);
  const add = () => {
    tasks.value = [...tasks.value, { text: input.current.value.trim(), isDone: false }];
  };
  return h(
    'div',
    null,
    h('input', { ref: input }),
    h('button', { onClick: add }),
    tasks.value.map((task) => h('p', { key: task.text }, task.text)),
    left
  );
}
report(async () => {
  const node = root();
  render(h(App), node);
  await wait(300);
  node.querySelector('button').click();
  await wait();
  return node.textContent;
});
