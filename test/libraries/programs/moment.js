this.tasks = {
  'parses and formats': function (size) {
    return makeRecords(size / 5)
      .map(function (record) {
        return moment
          .utc('2020-02-' + (10 + (record.id % 19)) + ' 10:30', 'YYYY-MM-DD HH:mm')
          .add(record.id, 'days')
          .format('ddd, MMM Do YYYY');
      })
      .slice(-3);
  },
  'knows an invalid date': function () {
    return [moment.utc('2020-02-31', 'YYYY-MM-DD').isValid(), JSON.stringify(moment.invalid())];
  },
};
