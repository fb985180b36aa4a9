'use strict';

exports.tally = function (words) {
  var counts = new Map();
  words.forEach(function (word) {
    counts.set(word.at(0), (counts.get(word.at(0)) || 0) + 1);
  });
  return counts;
};
