// A model of IE 11's Map and Set: no iterable argument, no iterators, no chaining, and -0 is not 0.
(function (global) {
  function model(adder) {
    function Collection() {
      Object.defineProperty(this, 'pairs', { value: [] });
    }
    function find(collection, key) {
      return collection.pairs.filter(function (pair) {
        return Object.is(pair[0], key);
      })[0];
    }
    var prototype = Collection.prototype;
    prototype[adder] = function (key, value) {
      var pair = find(this, key) || this.pairs[this.pairs.push([key]) - 1];
      pair[1] = adder === 'add' ? key : value;
    };
    prototype.has = function (key) {
      return !!find(this, key);
    };
    prototype.delete = function (key) {
      return this.has(key) && !!this.pairs.splice(this.pairs.indexOf(find(this, key)), 1);
    };
    prototype.forEach = function (callback) {
      for (var index = 0; index < this.pairs.length; index++)
        callback(this.pairs[index][1], this.pairs[index][0], this);
    };
    if (adder === 'set') {
      prototype.get = function (key) {
        return (find(this, key) || [])[1];
      };
    }
    Object.defineProperty(prototype, 'size', {
      get: function () {
        return this.pairs.length;
      },
    });
    return Collection;
  }
  global.Map = model('set');
  global.Set = model('add');
})(this);
