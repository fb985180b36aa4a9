// A plain ES5 script: records every property of the built-ins, to tell later what has changed.
(function (global) {
  var ownNames = Object.getOwnPropertyNames;
  var ownSymbols = Object.getOwnPropertySymbols;
  var describe = Object.getOwnPropertyDescriptor;
  var NAMES =
    'Object Function Array String Number Date RegExp Error TypeError Math JSON Symbol Map Set WeakMap WeakSet Promise Reflect ArrayBuffer DataView Int8Array Float64Array';

  global.intrinsics = function () {
    var found = [{ path: '', object: global }];
    NAMES.split(' ').forEach(function (name) {
      if (!global[name]) return;
      found.push({ path: name, object: global[name] });
      if (global[name].prototype) found.push({ path: name + '.prototype', object: global[name].prototype });
    });
    var shared = global.Int8Array && Object.getPrototypeOf(global.Int8Array.prototype);
    if (shared && shared !== Object.prototype) found.push({ path: '%TypedArray%.prototype', object: shared });
    return found;
  };

  global.snapshot = function () {
    var properties = Object.create(null);
    global.intrinsics().forEach(function (found) {
      ownNames(found.object)
        .concat(ownSymbols ? ownSymbols(found.object) : [])
        .forEach(function (key) {
          // Rhino cannot describe a global that it has yet to load.
          if (!found.path) void global[key];
          var descriptor = describe(found.object, key) || {};
          var value = descriptor.get || descriptor.value;
          // Such values as RegExp.$1 change by themselves.
          var isState = (found.path === 'RegExp' || !found.path) && typeof value !== 'function' && key !== 'before';
          if (/\ufe0d$|^(caller|arguments)$/.test(key.toString())) return;
          properties[(found.path && found.path + '.') + key.toString()] = [
            isState || value !== value || value,
            descriptor.enumerable,
          ];
        });
    });
    return properties;
  };

  global.changesSince = function (before) {
    var now = global.snapshot();
    var changed = [];
    var path;
    for (path in now)
      if (!before[path] || before[path][0] !== now[path][0] || before[path][1] !== now[path][1]) changed.push(path);
    for (path in before) if (!now[path]) changed.push(path);
    return changed;
  };
})(this);
