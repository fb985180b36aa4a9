// The report page's script: ES5, since the device may have no more.
import { detect } from 'esfill/detect';

var statuses = detect();
var ids = Object.keys(statuses);
var counts = document.getElementById('counts');
var result = document.getElementById('result');

function append(parent, tag, text, className) {
  var element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  element.className = className || '';
  return element;
}

function isLacking(id) {
  return statuses[id] === 'missing' || statuses[id] === 'broken';
}

function builtInOf(id) {
  return id.split('/')[0];
}

/** Someone has to type the line, so a built-in's name stands for its features where most are lacking. */
function isCoveredByName(id) {
  var siblings = ids.filter(function (other) {
    return builtInOf(other) === builtInOf(id);
  });
  return id !== 'string/normalize' && siblings.filter(isLacking).length > siblings.length * 0.6;
}

function shorten(id) {
  return isCoveredByName(id) ? builtInOf(id) : id;
}

var names = ids
  .filter(isLacking)
  .map(shorten)
  .filter(function (name, index, all) {
    return all.indexOf(name) === index;
  });

document.getElementById('agent').textContent = navigator.userAgent;
counts.textContent = '';
append(result, 'h2', names.length ? 'Build its polyfills' : 'It needs no polyfill');
append(
  result,
  'p',
  'esfill build --targets none -o polyfills.js' + (names.length ? ' --include ' + names.join(',') : '')
).id = 'command';

['missing', 'broken', 'patched', 'native'].forEach(function (status) {
  var members = ids.filter(function (id) {
    return statuses[id] === status;
  });
  if (members.length || status !== 'patched') append(counts, 'span', members.length + ' ' + status, status);
  if (!members.length) return;
  append(result, 'h2', status.charAt(0).toUpperCase() + status.slice(1), status);
  var list = append(result, 'ul', '', status);
  members.forEach(function (id) {
    append(list, 'li', id);
  });
});
