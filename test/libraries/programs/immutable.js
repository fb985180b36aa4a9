this.tasks = {
  'updates nested data': function (size) {
    var list = Immutable.fromJS(makeRecords(size));
    for (var index = 0; index < size; index += 5) list = list.setIn([index, 'isDone'], true);
    var counts = list.countBy(function (record) {
      return record.get('isDone');
    });
    return [counts.get(true), list.last().get('name'), list.equals(Immutable.fromJS(list.toJS()))];
  },
  'keys a map by objects': function (size) {
    var records = makeRecords(size);
    var map = Immutable.Map(
      records.map(function (record) {
        return [record, record.id];
      })
    );
    return [map.size, map.get(records[3]), Object.keys(records[3]).sort()];
  },
  'trades with the built-in collections': function () {
    return [
      Immutable.List(new Set([1, 2])).toArray(),
      Array.from(Immutable.Set([3])),
      new Map(Immutable.Map({ a: 4 })).get('a'),
    ];
  },
};
