import { globalObject } from '../../host/global';
import { listOf, SCRIPT_MARK } from '../../host/natives';
import { defineFeature, type Feature, findWorking } from '../../install/feature';
import { defineGlobal } from '../../install/globals';
import { marked } from '../../install/web';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  isWeb: true,
  names: ['setTimeout()', 'setInterval()'],
  coreJs: ['web.timers'],
  changes: ['setTimeout', 'setInterval'],
};

/**
 * The fault shows only when a timer fires, which a probe cannot wait for. IE 9 has it, and is the only ES5 browser with
 * `attachEvent` but no native `atob`.
 */
function dropsArguments(): boolean {
  const { attachEvent, atob, setTimeout } = globalObject;
  return !!attachEvent && !!setTimeout && !(SCRIPT_MARK in setTimeout) && (!atob || SCRIPT_MARK in atob);
}

/** https://html.spec.whatwg.org/multipage/timers-and-user-prompts.html#dom-settimeout */
function passingArguments(native: Callable): Callable {
  return function (handler: unknown, delay: unknown) {
    const args = listOf(arguments, 2);
    return native(
      typeof handler === 'function' && args.length ? () => handler.apply(globalObject, args) : handler,
      delay
    );
  };
}

export const feature = defineFeature(
  () => ({ passesArguments: !dropsArguments() || undefined }),
  'passesArguments',
  true
);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  for (const name of ['setTimeout', 'setInterval']) defineGlobal(name, marked(passingArguments(globalObject[name])));
  feature.installed = true;
}

/**
 * Sets a timer that passes its further arguments on.
 * @example new Promise((resolve) => webTimers(resolve, 1, 'a')); // resolves to 'a'
 */
export const webTimers: <Args extends unknown[]>(
  callback: (...args: Args) => void,
  delay?: number,
  ...args: Args
) => number = passingArguments((handler, delay) => globalObject.setTimeout(handler, delay));
