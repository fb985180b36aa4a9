// Runs a script in a realm whose built-ins note that they were called, and prints their names.
// Usage: node record.cjs SCRIPT NAME…, with names as the features' records have them.
const { readFileSync } = require('node:fs');
const vm = require('node:vm');

const [script, ...names] = process.argv.slice(2);
const called = new Set();

function watch(names, note) {
  const owners = { TypedArray: Object.getPrototypeOf(Int8Array) };
  const { apply, construct, getOwnPropertyDescriptor, defineProperty } = Reflect;
  const Spy = Proxy;
  // The engine's own `replace` reads `flags`, and that is no use by the script.
  const isReadByScript = () => /^ *at .*\bscript\.js:/.test(new Error().stack.split('\n')[3]);
  const spy = (name, original, isGetter) => {
    const spied = new Spy(original, {
      apply(target, receiver, args) {
        if (!isGetter || isReadByScript()) note(name);
        return apply(target, receiver, args);
      },
      construct: (target, args, newTarget) => (
        note(name),
        construct(target, args, newTarget === spied ? target : newTarget)
      ),
    });
    if (original.prototype) defineProperty(original.prototype, 'constructor', { value: spied });
    return spied;
  };
  const places = names.map((name) => {
    const path = name.split('.');
    const key = path.pop();
    return [name, path.reduce((owner, part) => owners[part] ?? owner?.[part], globalThis), key];
  });
  for (const [name, owner, key] of places) {
    const descriptor = owner && getOwnPropertyDescriptor(owner, key);
    const field = descriptor?.get ? 'get' : 'value';
    if (typeof descriptor?.[field] === 'function')
      defineProperty(owner, key, { [field]: spy(name, descriptor[field], field === 'get') });
  }
}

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
