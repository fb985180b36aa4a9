// Runs on any engine, and prints a line for each use that gives a value.
import { USES } from './uses.js';

/** Engines differ in how they print what is beyond ASCII. */
function escape(value) {
  const text = String(value);
  let result = '';
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    result += unit > 31 && unit < 127 ? text.charAt(index) : `<${unit}>`;
  }
  return result;
}

function show(value) {
  if (typeof value === 'string') return `"${escape(value)}"`;
  if (typeof value !== 'object' || !value) return value === 0 && 1 / value < 0 ? '-0' : String(value);
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (value instanceof RegExp) return `RegExp ${value.source} ${value.global}`;
  const parts = [];
  if (value instanceof Array) for (let index = 0; index < value.length; index++) parts[index] = show(value[index]);
  else for (const key in value) parts[parts.length] = `${escape(key)}: ${show(value[key])}`;
  return value instanceof Array ? `[${parts.join(', ')}]` : `{${parts.sort().join(', ')}}`;
}

function run(index) {
  const report = (value) => print(`use ${index} ${show(value)}`);
  const fail = (error) => print(`use ${index} throws ${escape(error)}`);
  try {
    const value = USES[index]();
    if (value && typeof value.then === 'function') value.then(report, fail);
    else report(value);
  } catch (error) {
    fail(error);
  }
}

for (let index = 0; index < USES.length; index++) run(index);
if (typeof document === 'object') setTimeout(done, 100);
