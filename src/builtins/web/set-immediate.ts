import { attempt } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { globalObject } from '../../host/global';
import { createObject, listOf } from '../../host/natives';
import { once } from '../../host/once';
import { asBuiltIn, defineMethod } from '../../install/define';
import { defineFeature, type Feature, findWorking, staticPonyfill } from '../../install/feature';
import { defineGlobal } from '../../install/globals';
import { marked, webFeature } from '../../install/web';
import { requireCallable } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  isWeb: true,
  marksHost: 'browser',
  names: ['setImmediate', 'clearImmediate'],
  coreJs: ['web.immediate'],
  changes: ['setImmediate', 'clearImmediate'],
  declares: `// @ts-ignore: Node's types may be absent.
    function setImmediate<Args extends unknown[]>(callback: (...args: Args) => void, ...args: Args): esfill.OnNode<NodeJS.Immediate, number>;
    // @ts-ignore
    function clearImmediate(handle: esfill.OnNode<NodeJS.Immediate, number> | undefined): void;`,
};

const hostTimeout = attempt(() => globalObject.setTimeout);
const hostImmediate = attempt(() => globalObject.setImmediate.bind(globalObject));

const tasks: Record<number, (() => void) | undefined> = createObject(null);
let lastId = 0;

function runTask(id: number): void {
  const task = tasks[id];
  delete tasks[id];
  task?.();
}

/** A message runs as a separate task, without the minimum delay of nested timers. */
const findPoster = once((): ((id: number) => void) => {
  if (hostImmediate) return (id) => hostImmediate(() => runTask(id));
  if (!globalObject.MessageChannel) return (id) => hostTimeout(() => runTask(id), 0);
  const { port1, port2 } = new globalObject.MessageChannel();
  let waiting = 0;
  function receive(event: { data: number }): void {
    // A port with a listener keeps Node's process alive.
    if (!--waiting) port1.onmessage = null;
    runTask(event.data);
  }
  return (id) => {
    if (!waiting++) port1.onmessage = receive;
    port2.postMessage(id);
  };
});

function setImmediate(callback: unknown): number {
  const run = requireCallable(callback, 'setImmediate', 'the callback');
  if (!hostTimeout) throw typeError('setImmediate', 'the host has no timers');
  const args = listOf(arguments, 1);
  tasks[++lastId] = () => run.apply(undefined, args);
  findPoster()(lastId);
  return lastId;
}

function clearImmediate(id: number): void {
  delete tasks[id];
}

// Hermes has no way to cancel a call.
export const feature = webFeature(
  defineFeature(
    () => globalObject,
    'setImmediate',
    setImmediate,
    () => globalObject.clearImmediate
  )
);

export function install(feature: Feature): void {
  if (findWorking(feature) || !hostTimeout) return;
  // The two only work as a pair.
  defineGlobal('setImmediate', marked(asBuiltIn(setImmediate, 'setImmediate')));
  defineMethod(globalObject, 'clearImmediate', clearImmediate);
}

/**
 * If a browser has `setImmediate`, libraries mistake it for Node or Internet Explorer, and schedule their work
 * differently.
 */
export function installInAuto(feature: Feature): void {
  if (!globalObject.document && !globalObject.importScripts) install(feature);
}

/**
 * Calls back in a task of its own, as soon as the host can.
 * @example new Promise((resolve) => setImmediate(resolve, 1)); // resolves to 1
 */
const setImmediatePonyfill: <Args extends unknown[]>(callback: (...args: Args) => void, ...args: Args) => unknown =
  staticPonyfill(feature, globalObject);
export { setImmediatePonyfill as setImmediate };

/**
 * Takes back a call of `setImmediate`.
 * @example new Promise((resolve) => { clearImmediate(setImmediate(resolve, 1)); setImmediate(resolve, 2); }); // resolves to 2
 */
const clearImmediatePonyfill: (handle: unknown) => void =
  (findWorking(feature) && globalObject.clearImmediate?.bind(globalObject)) || clearImmediate;
export { clearImmediatePonyfill as clearImmediate };
