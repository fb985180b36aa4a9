// A plain ES5 script. `takeInventory()` records every property of every built-in, with its attributes, and returns a
// function that lists what has changed since it was last called.
(function (global) {
  var ownNames = Object.getOwnPropertyNames;
  var ownSymbols = Object.getOwnPropertySymbols;
  var describe = Object.getOwnPropertyDescriptor;
  var prototypeOf = Object.getPrototypeOf;
  var hasOwn = Object.prototype.hasOwnProperty;
  var create = Object.create;
  var NAMESPACES = { Math: 1, JSON: 1, Reflect: 1, Intl: 1, WebAssembly: 1 };

  var NOTHING = {};

  function attempt(action) {
    try {
      return action();
    } catch (_) {
      return undefined;
    }
  }

  var isObject = function (value) {
    return typeof value === 'function' || (typeof value === 'object' && value !== null);
  };

  function findBuiltIns() {
    var found = [{ path: '', object: global }];
    function add(path, object) {
      for (var index = 0; index < found.length; index++) if (found[index].object === object) return;
      if (isObject(object) && attempt(ownNames.bind(null, object)))
        found[found.length] = { path: path + '.', object: object };
    }
    function addOwners(prefix, holder) {
      ownNames(holder)
        .sort()
        .forEach(function (name) {
          // Reading also makes Node and Rhino load a global that they put off.
          var value = attempt(function () {
            return holder[name];
          });
          // Rhino's Java packages have every property.
          if (!isObject(value) || name.charAt(0) > 'Z' || name.indexOf('Java') === 0 || name === 'Packages') return;
          if (!NAMESPACES[name] && !value.prototype) return;
          add(prefix + name, value);
          add(prefix + name + '.prototype', value.prototype);
        });
    }
    // Bun completes this prototype when the first stream is iterated over.
    attempt(function () {
      return new ReadableStream().values();
    });
    addOwners('', global);
    if (global.WebAssembly) addOwners('WebAssembly.', global.WebAssembly);
    attempt(function () {
      add('TypedArray.prototype', prototypeOf(Int8Array.prototype));
      add('TypedArray', prototypeOf(Int8Array));
    });
    ['Array', 'String', 'Map', 'Set'].forEach(function (name) {
      attempt(function () {
        var prototype = prototypeOf(new global[name]()[Symbol.iterator]());
        add(name + 'Iterator.prototype', prototype);
        add('Iterator.prototype', prototypeOf(prototype));
      });
    });
    attempt(function () {
      add('AsyncIterator.prototype', prototypeOf(prototypeOf(Function('return async function* () {}')().prototype)));
    });
    return found;
  }

  /** A well-known symbol is `@name`, whether it is the engine's or emulated. */
  function nameOf(key) {
    var text = key.toString();
    if (typeof key === 'string' && text.charAt(text.length - 1) === '\ufe0c') return '@' + text.slice(0, -1);
    if (text === '@@iterator') return '@iterator';
    return typeof key === 'string' ? text : '@' + text.slice(text.lastIndexOf('.') + 1, -1);
  }

  /** Bun and Rhino cannot describe some of their own properties. */
  function descriptorOf(object, key) {
    try {
      return (hasOwn.call(object, key) && describe(object, key)) || {};
    } catch (_) {
      return {};
    }
  }

  function symbolsOf(object) {
    if (!global.Packages) return ownSymbols ? ownSymbols(object) : [];
    // Rhino lists Java objects that a script cannot touch, so there each well-known symbol is asked for.
    return 'iterator species toStringTag toPrimitive hasInstance unscopables match replace search split'
      .split(' ')
      .map(function (name) {
        return global.Symbol && Symbol[name];
      })
      .filter(function (key) {
        return typeof key === 'symbol' && hasOwn.call(object, key);
      });
  }

  function propertiesIn(snapshot) {
    var properties = create(null);
    properties['$__proto__'] = { value: snapshot[0] };
    for (var index = 1; index < snapshot.length; index += 2)
      if (snapshot[index + 1] !== NOTHING) properties['$' + nameOf(snapshot[index])] = snapshot[index + 1];
    return properties;
  }

  function attributesOf(descriptor) {
    return (descriptor.enumerable ? 'enumerable ' : '') + (descriptor.configurable ? 'configurable' : '');
  }

  /** A primitive that the engine changes by itself, such as RegExp.$1 or a window's size. */
  var isState = function (path, descriptor) {
    return (path === '' || path === 'RegExp.') && !isObject(descriptor.value);
  };

  function changeOf(path, before, now) {
    if (!before) return 'added';
    if (!now) return 'removed';
    if (attributesOf(before) !== attributesOf(now)) return 'now ' + attributesOf(now);
    var isSame = before.value === now.value || before.value !== before.value || isState(path, now);
    var isAlike = isSame && before.get === now.get && before.set === now.set && before.writable === now.writable;
    return isAlike ? undefined : 'replaced';
  }

  /** The keys and the descriptors in their order. Comparing two of these is quick, and most built-ins do not change. */
  function snapshotOf(object) {
    var values = [prototypeOf(object)];
    var keys = [ownNames(object), symbolsOf(object)];
    for (var list = 0, length = 1; list < 2; list++) {
      for (var index = 0; index < keys[list].length; index++) {
        var key = (values[length++] = keys[list][index]);
        values[length++] =
          key === 'caller' || key === 'arguments' || key === '__proto__' ? NOTHING : descriptorOf(object, key);
      }
    }
    return values;
  }

  function isUnchanged(before, now) {
    if (before.length !== now.length || before[0] !== now[0]) return false;
    for (var index = 1; index < now.length; index += 2) {
      var a = before[index + 1];
      var b = now[index + 1];
      if (
        before[index] !== now[index] ||
        (a.value !== b.value && a.value === a.value) ||
        a.get !== b.get ||
        a.set !== b.set
      )
        return false;
      if (a.writable !== b.writable || a.enumerable !== b.enumerable || a.configurable !== b.configurable) return false;
    }
    return true;
  }

  global.takeInventory = function () {
    var builtIns = findBuiltIns();
    var index;
    for (index = 0; index < builtIns.length; index++) builtIns[index].last = snapshotOf(builtIns[index].object);
    return function () {
      var changes = [];
      for (index = 0; index < builtIns.length; index++) {
        var builtIn = builtIns[index];
        var snapshot = snapshotOf(builtIn.object);
        if (isUnchanged(builtIn.last, snapshot)) continue;
        var before = propertiesIn(builtIn.last);
        var now = propertiesIn(snapshot);
        var name, change;
        for (name in now)
          if ((change = changeOf(builtIn.path, before[name], now[name])))
            changes[changes.length] = [builtIn.path + name.slice(1), change];
        for (name in before) if (!now[name]) changes[changes.length] = [builtIn.path + name.slice(1), 'removed'];
        builtIn.last = snapshot;
      }
      return changes;
    };
  };
})(this);
