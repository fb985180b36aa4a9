import { typeError } from '../host/errors';
import { createObject } from '../host/natives';
import { requireObject } from './testing';
import type { AnyObject } from '../types/internal';

export function GetOptionsObject(options: unknown, method: string): AnyObject {
  return options === undefined ? createObject(null) : requireObject(options, method, 'the options');
}

/** Reads an option that must be one of `choices`. The first choice is the default. */
export function readChoice(options: AnyObject, name: string, choices: string[], method: string): string {
  const value = options[name];
  if (value !== undefined && choices.indexOf(value) < 0)
    throw typeError(method, name + ' is not one of ' + choices.join(', '));
  return value || choices[0];
}
