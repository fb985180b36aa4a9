// The report page's script: ES5, since the device may have no more.
import { detect } from '../../../detect.mjs';
import order from '../targets/device-order.json';
import { encodeDevice } from '../targets/device-code';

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

function isLacking(key) {
  var id = key.split('@')[0];
  return statuses[id] === 'missing' || statuses[id] === 'broken';
}

var code = encodeDevice(order.map(isLacking));
document.getElementById('agent').textContent = navigator.userAgent;
counts.textContent = '';
append(result, 'h2', 'Its code, as a target');
append(result, 'p', code).id = 'code';
append(result, 'h2', 'Build its polyfills');
append(result, 'p', 'esfill build -o polyfills.js --targets ' + code).id = 'command';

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
