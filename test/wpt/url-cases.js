// Runs the URL Standard's data, in plain ES5, and prints the cases that fail.

function differences(url, expected) {
  return 'href origin protocol username password host hostname port pathname search searchParams hash'
    .split(' ')
    .filter(function (name) {
      return name in expected && String(url[name]) !== expected[name];
    });
}

function parses(test) {
  var url;
  try {
    url = test.base === null ? new URL(test.input) : new URL(test.input, test.base);
  } catch (error) {
    return !!test.failure && error instanceof TypeError;
  }
  return !test.failure && !differences(url, test).length;
}

function sets(test) {
  try {
    var url = new URL(test.href);
    url[test.attribute] = test.new_value;
    return !differences(url, test.expected).length;
  } catch (_) {
    return false;
  }
}

this.runCases = function (cases) {
  var failed = [];
  cases.forEach(function (test, index) {
    if (!(test.attribute ? sets : parses)(test)) failed.push(index);
  });
  print('failed ' + JSON.stringify(failed));
  done();
};
