import { ASSUME_SYMBOLS, ONLY_INSTALLS } from '../host/assumptions';
import { attempt } from '../host/attempt';
import { defineProperty, getOwnPropertyDescriptor } from '../host/natives';
import type { Feature } from './feature';
import { HasOwnProperty } from '../operations/objects';
import type { AnyObject } from '../types/internal';

// A replacement has to prove itself. If the probe is an ordinary use, `put` in install.ts simply runs it again. Every
// other install that replaces or wraps something runs here, with a trial from trials.ts.

/** An ordinary use of a built-in, which is truthy if it gives the right result. */
export type Check = (feature: Feature) => unknown;

type Undo = () => unknown;

/** This is set only while an install is on trial. */
let noteChange: ((owner: AnyObject, key: PropertyKey, undo?: Undo) => void) | undefined;

export function isOnTrial(): boolean {
  return !!noteChange;
}

/** Call this before changing a property that is not esfill's own. `undo` is for what redefining cannot reverse. */
export function beforeChange(owner: object, key: PropertyKey, undo?: Undo): void {
  if (noteChange) noteChange(owner, key, undo);
}

const postponed: (() => unknown)[] = [];

/** Makes a change that cannot be reversed, once the install has passed its trial. A cut script has no such change. */
export function afterTrial(change: () => unknown): void {
  if (noteChange) postponed.push(change);
  else change();
}

function restorer(owner: AnyObject, key: PropertyKey): Undo {
  // With core-js 2 loaded on an ES5 engine, getting the descriptor of a string method throws.
  const original =
    getOwnPropertyDescriptor(owner, key) ||
    (!ASSUME_SYMBOLS && HasOwnProperty(owner, key) && { value: owner[key], writable: true, configurable: true });
  return () => (original ? defineProperty(owner, key, original) : delete owner[key]);
}

/**
 * Runs an install, and reverses all of it if it throws halfway, or if a check that passed before it fails after it. An
 * install that changes nothing runs no check.
 */
export function installOnTrial(install: (feature: Feature) => void, feature: Feature, trial: Check[]): void {
  const passes = (check: Check): unknown => attempt(check, feature);
  const undos: Undo[] = [];
  let passed: Check[] = [];
  noteChange = (owner, key, undo) => {
    if (!undos.length) passed = trial.filter(passes);
    undos.push(undo || restorer(owner, key));
  };
  const isSound = attempt(() => {
    install(feature);
    return passed.every(passes);
  });
  noteChange = undefined;
  if (!isSound) while (undos.length) attempt(undos.pop()!);
  if (ONLY_INSTALLS) return;
  if (isSound) for (const change of postponed) attempt(change);
  postponed.length = 0;
}
