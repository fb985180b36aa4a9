mobx.configure({ useProxies: 'never', enforceActions: 'never' });

this.tasks = {
  'tracks a store': function (size) {
    var store = mobx.observable({
      records: makeRecords(size / 5),
      get doneCount() {
        return this.records.filter(function (record) {
          return record.isDone;
        }).length;
      },
    });
    var counts = [];
    var stop = mobx.autorun(function () {
      counts.push(store.doneCount);
    });
    for (var index = 0; index < 5; index++) store.records[index].isDone = !store.records[index].isDone;
    store.records.push({ isDone: true });
    stop();
    return [counts, mobx.toJS(store.records[1]).name, Object.keys(store.records[1]).sort()];
  },
  'tracks a map': function (size) {
    var map = mobx.observable.map();
    var changes = 0;
    mobx.observe(map, function () {
      changes++;
    });
    makeRecords(size).forEach(function (record) {
      map.set(record.group, record.id);
    });
    return [changes, Array.from(map.keys())];
  },
};
