function textOf(node) {
  return node.children ? node.children.map(textOf).join('') : node.data.domProps.textContent;
}

/** Renders into the page where there is one, and else to virtual nodes. */
function rendered(options) {
  var vm = new Vue(options);
  return typeof document === 'object' ? vm.$mount().$el.textContent : textOf(vm._render());
}

this.tasks = {
  'compiles and renders a list': function (size) {
    var view = Vue.compile(
      '<ul><li v-for="r in open" :key="r.id" :class="r.group" v-text="r.name"></li></ul><!--' + Math.random() + '-->'
    );
    return rendered({
      data: { records: makeRecords(size) },
      computed: {
        open: function () {
          return this.records.filter(function (record) {
            return !record.isDone;
          });
        },
      },
      render: view.render,
    }).slice(-60);
  },
  'watches arrays': function (size) {
    var vm = new Vue({ data: { list: [] } });
    var seen = [];
    vm.$watch('list.length', seen.push.bind(seen), { sync: true });
    makeRecords(size).forEach(function (record) {
      vm.list.unshift(record);
      if (record.isDone) vm.list.splice(1, 1);
    });
    return [seen.length, vm.list.shift().id, vm.list.reverse()[0].id];
  },
  'iterates over a Set': function () {
    return rendered({
      data: { set: new Set([1, 2]) },
      render: Vue.compile('<p><b v-for="n in set" v-text="n"></b></p>').render,
    });
  },
  'injects by a symbol': function () {
    var key = Symbol('theme');
    var provide = {};
    provide[key] = 'dark';
    return new Vue({ parent: new Vue({ provide: provide }), inject: { theme: { from: key } } }).theme;
  },
  'provides by a symbol, through a mixin': function () {
    var key = Symbol('theme');
    var provide = {};
    provide[key] = 'dark';
    var parent = new Vue({ mixins: [{ provide: { a: 1 } }], provide: provide });
    return new Vue({ parent: parent, inject: { theme: { from: key } } }).theme;
  },
};
