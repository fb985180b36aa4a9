// It takes `atob`, `btoa` and the methods of Uint8Array where it finds them.
this.tasks = {
  'encodes and decodes text': function (size) {
    var encoded = Base64.encodeURI(JSON.stringify(makeRecords(size), ['name']) + '\u00e9\u20ac');
    return [encoded.slice(-20), Base64.decode(encoded).slice(-20), Base64.isValid(encoded)];
  },
  'encodes bytes': function () {
    return [Base64.fromUint8Array(new Uint8Array([251, 255, 0, 1]), true), Base64.toUint8Array('-_8AAQ')[0]];
  },
};
