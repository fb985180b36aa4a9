var h = React.createElement;
var Theme = React.createContext('light');

function Row(props) {
  var record = React.useState(props.record)[0];
  var style = { fontWeight: record.isDone ? 400 : 700 };
  return h('li', { className: React.useContext(Theme), style: style }, record.name, ' & ', record.group);
}

this.tasks = {
  'renders a list': function (size) {
    var rows = makeRecords(size).map(function (record) {
      return h(Row, { key: record.id, record: record });
    });
    return ReactDOMServer.renderToString(h(Theme.Provider, { value: 'dark' }, h('ul', null, rows))).slice(-200);
  },
  'renders a Set of children': function () {
    return ReactDOMServer.renderToStaticMarkup(h(React.Fragment, null, new Set(['a', 'b'])));
  },
};
