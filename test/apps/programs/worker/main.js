import { wrap } from 'comlink';
import { FILMS, mount, tell } from '../films.js';

const worker = wrap(new Worker(new URL('./worker.js', import.meta.url)));
Promise.allSettled([worker.byDecade(FILMS), import('./format.js')]).then(
  ([
    decades,
    {
      value: { format },
    },
  ]) => {
    mount().textContent = format(decades.value);
  }
);
tell('main');
