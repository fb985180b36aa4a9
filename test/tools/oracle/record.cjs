// Runs a script in a realm whose built-ins note that they were called, and prints their names.
// Usage: node record.cjs SCRIPT NAME…, with names as the features' records have them.
const { readFileSync } = require('node:fs');
const vm = require('node:vm');
const watch = require('./watch.cjs');

const [script, ...names] = process.argv.slice(2);
const called = new Set();

// The host's classes have prototypes that Node itself uses, so the realm gets subclasses.
const host = { setTimeout, clearTimeout, queueMicrotask, structuredClone, atob, btoa, TextDecoder, AbortController };
for (const Class of [URL, URLSearchParams, TextEncoder]) host[Class.name] = class extends Class {};
let result;
const realm = vm.createContext({ ...host, console, performance, finish: (value) => (result = value) });
let isRunning = false;
vm.runInContext(`(${watch})`, realm)(
  names.filter((name) => !/^URL\w*\.prototype/.test(name)),
  (name) => isRunning && called.add(name)
);
const compiled = new vm.Script(readFileSync(script, 'utf8'), { filename: 'script.js' });
isRunning = true;
compiled.runInContext(realm);
process.on('exit', () => console.log(JSON.stringify({ result, called: [...called] })));
