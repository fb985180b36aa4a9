// Takes a current realm back to ES5.1, as far as `delete` reaches. RegExp's flag getters stay:
// without them, nothing can tell the flags of a literal.
(function (global) {
  var ES5 = {
    Object:
      'create defineProperties defineProperty freeze getOwnPropertyDescriptor getOwnPropertyNames getPrototypeOf isExtensible isFrozen isSealed keys preventExtensions seal',
    'Object.prototype': 'hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf __proto__',
    Array: 'isArray',
    'Array.prototype':
      'concat every filter forEach indexOf join lastIndexOf map pop push reduce reduceRight reverse shift slice some sort splice toLocaleString toString unshift',
    String: 'fromCharCode',
    'String.prototype':
      'charAt charCodeAt concat indexOf lastIndexOf localeCompare match replace search slice split substring toLocaleLowerCase toLocaleUpperCase toLowerCase toString toUpperCase trim valueOf',
    Number: '',
    Math: 'abs acos asin atan atan2 ceil cos exp floor log max min pow random round sin sqrt tan',
    JSON: 'parse stringify',
    RegExp: 'input lastMatch lastParen leftContext rightContext $1 $2 $3 $4 $5 $6 $7 $8 $9',
    'RegExp.prototype':
      'exec test toString source global ignoreCase multiline sticky dotAll unicode unicodeSets hasIndices',
  };
  var GLOBALS =
    'globalThis Symbol Map Set WeakMap WeakSet Promise Reflect AggregateError Iterator ArrayBuffer SharedArrayBuffer DataView ' +
    'DisposableStack AsyncDisposableStack SuppressedError URL URLSearchParams DOMException atob btoa structuredClone queueMicrotask clearImmediate';
  var ownKeys = Reflect.ownKeys;

  Object.keys(ES5).forEach(function (path) {
    var owner = path.indexOf('.') < 0 ? global[path] : global[path.slice(0, path.indexOf('.'))].prototype;
    ownKeys(owner).forEach(function (key) {
      var kept = ' name length constructor ' + ES5[path] + ' ';
      if (typeof key !== 'string' || kept.indexOf(' ' + key + ' ') < 0) delete owner[key];
    });
  });
  delete Date.prototype[Symbol.toPrimitive];
  ownKeys(global).forEach(function (name) {
    var isTypedArray = typeof name === 'string' && /^\w+\d\w*Array$/.test(name);
    if (isTypedArray || (' ' + GLOBALS + ' ').indexOf(' ' + String(name) + ' ') >= 0) delete global[name];
  });
})(this);
