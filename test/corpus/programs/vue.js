import { createApp, h } from 'vue';
import { createRouter, createWebHashHistory, RouterLink, RouterView, useRoute } from 'vue-router';
import { createPinia, defineStore } from 'pinia';
import { report, root, wait } from './_report.js';
const useCart = defineStore('cart', {
  state: () => ({ items: [] }),
  getters: { total: (state) => state.items.reduce((sum, item) => sum + item.price, 0) },
  actions: {
    add(item) {
      this.items.push(item);
    },
  },
});
const Shop = {
  setup() {
    const cart = useCart();
    return () =>
      h('div', [
        h('button', { onClick: () => cart.add({ price: 4 }) }, 'add'),
        h(RouterLink, { to: '/cart/main?x=1' }, () => 'cart'),
      ]);
  },
};
const Cart = {
  setup() {
    const cart = useCart(),
      route = useRoute();
    return () => h('p', `${route.params.name} ${cart.total}`);
  },
};
report(async () => {
  const node = root();
  const router = createRouter({
    history: createWebHashHistory(),
    routes: [
      { path: '/', component: Shop },
      { path: '/cart/:name', component: Cart },
    ],
  });
  createApp({ render: () => h(RouterView) })
    .use(createPinia())
    .use(router)
    .mount(node);
  await router.isReady();
  await wait();
  node.querySelector('button').click();
  node.querySelector('a').click();
  await wait(200);
  return node.textContent;
});
