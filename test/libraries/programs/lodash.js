this.tasks = {
  'uniq of objects': function (size) {
    var records = makeRecords(size * 5);
    return _.uniq(records.concat(records)).length;
  },
  'clone and compare': function (size) {
    var data = { records: makeRecords(size), when: new Date(7), pattern: /a/g };
    var copy = _.cloneDeep(data);
    return [
      _.isEqual(data, copy),
      copy.records !== data.records,
      _.merge({}, copy, { records: [{ id: -1 }] }).records[0],
    ];
  },
  'group and sort': function (size) {
    return _(makeRecords(size))
      .reject('isDone')
      .sortBy('name')
      .groupBy('group')
      .mapValues('[0].id')
      .toPairs()
      .sortBy(0)
      .value();
  },
  'strings and templates': function (size) {
    var render = _.template('<b><%- name %></b> in ${group}');
    return makeRecords(size)
      .map(function (record) {
        return _.kebabCase(record.name) + render(record);
      })
      .slice(-2);
  },
  'guards against __proto__': function () {
    var hostile = JSON.parse('{"__proto__":{"admin":1}}');
    var count = _.memoize(_.identity);
    return [_.assign({}, hostile).admin, _.merge({}, hostile).admin, count('__proto__'), count('constructor')];
  },
  'tells types apart': function () {
    return [new Error('a'), [], /a/, new Date(0), Object(1), arguments, {}].map(function (value) {
      return [
        _.isError(value),
        _.isPlainObject(value),
        _.isRegExp(value),
        _.isNumber(value),
        _.isArguments(value),
      ].join();
    });
  },
  'works on collections': function () {
    var map = new Map([[1, { a: new Set([2]) }]]);
    return [_.isEqual(_.cloneDeep(map), map), _.toArray(new Set([1, 2])), _.size(map), _.isSymbol(Symbol('a'))];
  },
};
