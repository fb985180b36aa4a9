// Runs on any Node from 0.10 on: each test of a batch in a fresh context, one line of output for each.
var fs = require('fs');
var vm = require('vm');

var batch = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'));
var position = Number(process.argv[3]);

function compile(code) {
  return new vm.Script(code, 'script.js');
}

var library = batch.library.map(compile);
var harness = {};

function describe(error) {
  try {
    return String(error) || 'an empty error';
  } catch (_) {
    return 'an error that cannot be shown';
  }
}

var failCurrent;
process.on('uncaughtException', function (error) {
  failCurrent(error);
});
process.on('unhandledRejection', function () {});

function runNext() {
  var test = batch.tests[position++];
  if (!test) return process.exit();
  var isFinished = false;
  var timer;

  function finish(message) {
    if (isFinished) return;
    isFinished = true;
    clearTimeout(timer);
    fs.writeSync(1, JSON.stringify(message) + '\n');
    setImmediate(runNext);
  }

  failCurrent = function (error) {
    finish(describe(error));
  };
  var context = vm.createContext({
    setTimeout: setTimeout,
    setImmediate: setImmediate,
    $DONE: function (error) {
      finish(error ? describe(error) : '');
    },
  });
  try {
    library.forEach(function (script) {
      script.runInContext(context);
    });
    test.includes.forEach(function (name) {
      (harness[name] = harness[name] || compile(batch.harness[name])).runInContext(context);
    });
    compile(test.code).runInContext(context);
    if (!test.isAsync) finish('');
    else if (!isFinished) timer = setTimeout(finish, 400, 'never called $DONE');
  } catch (error) {
    failCurrent(error);
  }
}

runNext();
