this.tasks = {
  'builds, queries and handles events': function (size) {
    var list = $('<ul>').appendTo(document.body);
    var clicks = 0;
    $.each(makeRecords(size / 5), function (_, record) {
      $('<li>').addClass(record.group).data('record', record).text(record.name).appendTo(list);
    });
    list.on('click', 'li.g1', function () {
      clicks += $(this).data('record').id;
    });
    var last = list.find('li:odd').trigger('click').filter(':not(.g2)').last().text();
    list.remove();
    return [clicks, last];
  },
  'extends and serializes': function (size) {
    var copy = $.extend(true, {}, { records: makeRecords(size / 5) });
    return [$.param(copy).slice(-40), $.isPlainObject(copy), $.isEmptyObject({}), $.type(new Error('a'))];
  },
};
