import Vue from 'vue2';
import { click, FILMS, mount, tell } from '../films.js';

const STATUS = Symbol('status');

const Tally = {
  inject: { status: STATUS },
  render(h) {
    const byGenre = Object.groupBy(FILMS, (film) => film.genres.at(0));
    return h('p', [...Object.entries(byGenre).map(([genre, films]) => `${genre}=${films.length} `), this.status]);
  },
};

new Vue({
  provide: { [STATUS]: 'done' },
  data: { isOpen: false },
  render(h) {
    return h('div', [h('button', { on: { click: () => (this.isOpen = true) } }), this.isOpen && h(Tally)]);
  },
}).$mount(mount());
click('button');
tell('p');
