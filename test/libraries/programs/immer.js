immer.enableES5();
immer.enablePatches();

this.tasks = {
  'edits a draft': function (size) {
    var before = { records: makeRecords(size / 5), other: {} };
    var result = immer.produceWithPatches(before, function (draft) {
      draft.records[1].isDone = true;
      draft.records.push({ id: -1 });
    });
    var after = result[0];
    return [before.records[1].isDone, after.records[1].isDone, after.other === before.other, result[1].length];
  },
  'moves elements': function () {
    return immer.produce({ list: [1, 2, 3] }, function (draft) {
      draft.list.unshift(0);
      draft.list.splice(2, 1);
      draft.list.shift();
    });
  },
  'edits a Map': function () {
    immer.enableMapSet();
    var after = immer.produce(new Map([['a', { n: 1 }]]), function (draft) {
      draft.get('a').n++;
    });
    return after.get('a');
  },
};
