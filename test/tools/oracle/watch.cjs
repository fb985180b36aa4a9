// Makes the built-ins of the realm that runs it call `note` with their names. It is passed to that realm as text.
module.exports = function watch(names, note) {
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
};
