// Plain ES5, here and in the tasks, so that the bare engine can run them.

this.makeRecords = function (size) {
  var records = [];
  for (var id = 0; id < size; id++)
    records.push({ id: id, name: 'Item number ' + ((id * 7919) % 10007), group: 'g' + (id % 7), isDone: id % 3 === 0 });
  return records;
};
