// Each workload takes a size, prepares its input, and returns the function to time. That returns
// a checksum, or passes it to its callback. Plain ES5, so that no compiler's helper is timed.

function range(size, make) {
  var list = [];
  for (var index = 0; index < size; index++) list[index] = make(index);
  return list;
}

function scattered(index) {
  return (index * 7919) % 10007;
}

function keyName(index) {
  return 'key' + scattered(index) + '.' + index;
}

function fresh(index) {
  return { id: index };
}

function record(index) {
  return { id: index, name: 'item' + index, price: index / 4, isSold: index % 2 === 0, tags: ['a', 'b'], note: null };
}

function sum(list, valueOf) {
  var total = 0;
  for (var index = 0; index < list.length; index++) total += valueOf(list[index]);
  return total;
}

/** A workload that does one thing to each of `size` inputs. */
function each(makeInput, valueOf) {
  return function (size) {
    var inputs = range(size, makeInput);
    return function () {
      return sum(inputs, valueOf);
    };
  };
}

/** A workload on lists of 20 elements. */
function onLists(makeElement, valueOf) {
  return function (size) {
    var list = range(20, makeElement);
    return each(list.slice.bind(list, 0, 20), valueOf)(size / 20);
  };
}

function setAndGet(name, makeKey, hasFreshKeys) {
  return function (size) {
    var kept = range(size, makeKey);
    return function () {
      var keys = hasFreshKeys ? range(size, makeKey) : kept;
      var map = name === 'Map' ? new Map() : new WeakMap();
      var total = 0;
      var index;
      for (index = 0; index < size; index++) map.set(keys[index], index);
      for (index = 0; index < size; index++) if (map.has(keys[index])) total += map.get(keys[index]);
      return total;
    };
  };
}

function increment(count) {
  return count + 1;
}

var POLYFILLED = {
  'Map, string keys': setAndGet('Map', keyName),
  'Map, object keys': setAndGet('Map', fresh, true),
  WeakMap: setAndGet('WeakMap', fresh, true),
  'Set, add and delete': function (size) {
    return function () {
      var set = new Set();
      for (var index = 0; index < size; index++) set.add(index).delete(index - 100);
      return set.size;
    };
  },
  'Map iteration': function (size) {
    var map = new Map(
      range(size, function (index) {
        return [keyName(index), index];
      })
    );
    return function () {
      var total = 0;
      for (var entries = map.entries(), step; !(step = entries.next()).done;) total += step.value[1];
      map.forEach(function (value) {
        total += value;
      });
      return total;
    };
  },
  'Array iteration': function (size) {
    var list = range(size, scattered);
    return function () {
      var total = 0;
      for (var values = list.values(), step; !(step = values.next()).done;) total += step.value;
      return total;
    };
  },
  'promise chain': function (size) {
    return function (finish) {
      var promise = Promise.resolve(0);
      for (var index = 0; index < size; index++) promise = promise.then(increment);
      promise.then(finish);
    };
  },
  'Promise.all': function (size) {
    return function (finish) {
      Promise.all(range(size, Promise.resolve.bind(Promise))).then(function (values) {
        finish(sum(values, Number));
      });
    };
  },
  'Array.from': function (size) {
    var list = range(size, scattered);
    var set = new Set(list);
    return function () {
      return Array.from(list, increment)[7] + Array.from(set).length + Array.from({ length: size }).length;
    };
  },
  flat: onLists(
    function (index) {
      return [index, [index, index]];
    },
    function (list) {
      return list.flat(2).length;
    }
  ),
  flatMap: onLists(scattered, function (list) {
    return list.flatMap(function (value) {
      return [value, value];
    }).length;
  }),
  includes: onLists(scattered, function (list) {
    return list.includes(-1) + list.includes(list[15]);
  }),
  find: onLists(scattered, function (list) {
    return list.find(function (value) {
      return value === list[18];
    });
  }),
  sort: function (size) {
    var records = range(size, function (index) {
      return { key: scattered(index) % 100, index: index };
    });
    return function () {
      return records.concat().sort(function (a, b) {
        return a.key - b.key;
      })[size / 2].index;
    };
  },
  'Object.assign': each(record, function (item) {
    return Object.assign({}, item, { id: 1 }).price;
  }),
  'Object.entries': each(record, function (item) {
    return Object.entries(item).length;
  }),
  'Object.fromEntries': each(
    function (index) {
      return [
        ['a', index],
        ['b', 2],
        ['c', 3],
        ['d', 4],
      ];
    },
    function (entries) {
      return Object.fromEntries(entries).a;
    }
  ),
  padding: each(String, function (text) {
    return text.padStart(8, '0').padEnd(12).length;
  }),
  trimming: each(
    function (index) {
      return '  item ' + index + ' \n';
    },
    function (text) {
      return text.trim().length + text.trimStart().length + text.trimEnd().length;
    }
  ),
};

/** Uses in which a hash table can turn quadratic, and the engine's own table to hold them against. */
var GROWING = {
  'Set of objects, emptied in order': function (size) {
    var keys = range(size, fresh);
    return function () {
      var set = new Set(keys);
      return sum(keys, set.delete.bind(set));
    };
  },
  'Maps of one key each': each(keyName, function (key) {
    return new Map().set(key, 0).size;
  }),
  'a bare dictionary of objects': function (size) {
    var keys = range(size, keyName);
    return function () {
      var dictionary = Object.create(null);
      for (var index = 0; index < size; index++) dictionary[keys[index]] = fresh(index);
      return sum(keys, function (key) {
        return key in dictionary && dictionary[key].id;
      });
    };
  },
};

function address(index) {
  return (
    'https://user@www' +
    (index % 7) +
    '.example.com:8080/shop/items/../item-' +
    index +
    '?page=' +
    index +
    '&q=a%20b#top'
  );
}

function bytes(size) {
  return new Uint8Array(range(size * 10, scattered));
}

/** A workload on one input of that size. */
function onWhole(makeInput, valueOf) {
  return function (size) {
    return valueOf.bind(undefined, makeInput(size));
  };
}

function numbers(size) {
  return range(size, scattered);
}

function records(size) {
  return range(size / 10, record);
}

function isOdd(number) {
  return number % 2;
}

function add(a, b) {
  return a + b;
}

/** What `core-js/stable` has beyond the editions. */
var RECENT = {
  'Iterator filter, map, reduce': onWhole(numbers, function (list) {
    return list.values().filter(isOdd).map(increment).reduce(add, 0);
  }),
  'Iterator drop, flatMap, take, toArray': onWhole(numbers, function (list) {
    return list.values().drop(10).flatMap(Array.of.bind(Array)).take(list.length).toArray().length;
  }),
  'URL, absolute': each(address, function (text) {
    return new URL(text).href.length;
  }),
  'URL, relative': each(keyName, function (name) {
    return new URL('../' + name + '?a=1', 'https://example.com/a/b/c').pathname.length;
  }),
  URLSearchParams: each(keyName, function (name) {
    var params = new URLSearchParams('a=1&b=x+y&c=%C3%A9');
    params.append('d', name);
    return params.get('b').length + String(params).length;
  }),
  'structuredClone of records': onWhole(records, function (list) {
    return structuredClone(list).length;
  }),
  'structuredClone of a Map': onWhole(
    function (size) {
      return new Map(records(size).entries());
    },
    function (map) {
      return structuredClone(map).size;
    }
  ),
  'toBase64, fromBase64': onWhole(bytes, function (list) {
    return Uint8Array.fromBase64(list.toBase64()).length;
  }),
  'btoa, atob': onWhole(
    function (size) {
      return range(size, keyName).join('');
    },
    function (text) {
      return atob(btoa(text)).length;
    }
  ),
};

/** One input each, so that a parser that is not linear shows. */
var PARSED = {
  'URL with a long path and query': onWhole(
    function (size) {
      return 'http://a/' + range(size, keyName).join('/é/../') + '?' + range(size, keyName).join('=%C3%A9&');
    },
    function (text) {
      return new URL(text).searchParams.size;
    }
  ),
  'JSON.parse with source text': onWhole(
    function (size) {
      return JSON.stringify(records(size));
    },
    function (text) {
      return JSON.parse(text, function (key, value, context) {
        return context.source || value;
      }).length;
    }
  ),
  'toBase64, fromBase64': RECENT['toBase64, fromBase64'],
  'structuredClone of records': RECENT['structuredClone of records'],
};

function sentence(index) {
  return 'the quick,brown fox ' + index + ',jumps over,the lazy dog';
}

var PLAIN_ES5 = {
  'JSON.stringify': each(record, function (item) {
    return JSON.stringify(item).length;
  }),
  replace: each(sentence, function (text) {
    return text.replace(/o\w/g, '[$&]').length + text.replace('fox', 'cat').length;
  }),
  split: each(sentence, function (text) {
    return text.split(',').length + text.split(/\s+/).length;
  }),
  slice: onLists(scattered, function (list) {
    return list.slice(2).length;
  }),
  concat: onLists(scattered, function (list) {
    return list.concat(list).length;
  }),
  map: onLists(scattered, function (list) {
    return list.map(increment)[3];
  }),
  'Object.keys': each(record, function (item) {
    return Object.keys(item).length;
  }),
  'all in one loop': each(record, function (item) {
    var words = JSON.stringify(item).replace(/"/g, '').split(',');
    return words
      .slice(1)
      .concat(Object.keys(item))
      .map(function (word) {
        return word.length;
      })[2];
  }),
};

/** The workloads that are also measured in bytes. Each returns what must stay alive. */
var HELD = {
  'Map entry': function (keys) {
    var map = new Map();
    for (var index = 0; index < keys.length; index++) map.set(keys[index], index);
    return map;
  },
  'pending promise': function (keys) {
    return range(keys.length, function () {
      return new Promise(increment);
    });
  },
};

var now =
  typeof performance === 'object'
    ? performance.now.bind(performance)
    : function () {
        var time = process.hrtime();
        return time[0] * 1e3 + time[1] / 1e6;
      };

/** Prints the checksum and the best time, in milliseconds, of each workload. A round lasts at least 15 ms. */
this.timeWorkloads = function (group, size, rounds, pattern) {
  var workloads = { polyfilled: POLYFILLED, growing: GROWING, plain: PLAIN_ES5, recent: RECENT, parsed: PARSED }[group];
  var names = Object.keys(workloads).filter(function (name) {
    return new RegExp(pattern).test(name);
  });

  function timeOne(name) {
    if (!name) return;
    var best = Infinity;
    var roundsLeft = rounds;
    var calls = 0;
    var run;
    try {
      run = workloads[name](size);
      // A library that lacks what the workload uses gets no time for it.
      if (!run.length) run();
    } catch (_) {
      return timeOne(names.shift());
    }
    var start = now();

    function isFinishedAfter(checksum) {
      var elapsed = now() - start;
      calls++;
      if (elapsed < 15) return false;
      best = Math.min(best, elapsed / calls);
      calls = 0;
      // A very slow workload needs no more rounds.
      if (--roundsLeft > 0 && elapsed < 1000) {
        start = now();
        return false;
      }
      print(JSON.stringify([name, checksum, best]));
      setTimeout(function () {
        timeOne(names.shift());
      }, 0);
      return true;
    }

    function runAsync() {
      run(function (checksum) {
        if (!isFinishedAfter(checksum)) runAsync();
      });
    }
    if (run.length) runAsync();
    else while (!isFinishedAfter(run()));
  }
  timeOne(names.shift());
};

this.weigh = function (size) {
  var keys = range(size, keyName);
  // Used as keys once, so that what the engine spends on them is not counted below.
  var kept = [HELD['Map entry'](keys)];
  Object.keys(HELD).forEach(function (name) {
    gc();
    var before = process.memoryUsage().heapUsed;
    kept.push(HELD[name](keys));
    gc();
    print(JSON.stringify([name, kept.length, (process.memoryUsage().heapUsed - before) / size]));
  });
};

/** Prints the bytes that one call of each parser allocates, which bound its peak. The collector must not run meanwhile. */
this.weighParsers = function (size) {
  function allocated() {
    var usage = process.memoryUsage();
    return usage.heapUsed + usage.external;
  }
  Object.keys(PARSED).forEach(function (name) {
    var run = PARSED[name](size);
    run();
    gc();
    gc();
    var before = allocated();
    var checksum = run();
    print(JSON.stringify([name, checksum, allocated() - before]));
  });
};
