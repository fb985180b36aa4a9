function collect(source) {
  var values = [];
  source.subscribe({
    next: values.push.bind(values),
    error: function (error) {
      values.push(error.name, error instanceof Error);
    },
  });
  return values;
}

this.tasks = {
  'runs a pipeline': function (size) {
    var byGroup = rxjs.groupBy(function (record) {
      return record.group;
    });
    var counted = rxjs.mergeMap(function (group) {
      return group.pipe(rxjs.bufferCount(3), rxjs.count());
    });
    return collect(rxjs.from(makeRecords(size)).pipe(byGroup, counted));
  },
  'keeps virtual time': function (size) {
    var scheduler = new rxjs.VirtualTimeScheduler();
    var values = collect(rxjs.interval(10, scheduler).pipe(rxjs.take(size), rxjs.debounceTime(25, scheduler)));
    scheduler.flush();
    return values;
  },
  'raises its own errors': function () {
    return collect(rxjs.EMPTY.pipe(rxjs.first()));
  },
  'reads iterables': function () {
    return collect(rxjs.from(new Set([1, 2, 3])).pipe(rxjs.distinct()));
  },
};
