import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { requireArguments } from '../../install/web';
import { ToString } from '../../operations/conversion';
import type { Constructor } from '../../types/internal';

/** The arguments of `URL.parse` or `URL.canParse` as a URL, or null. An error in converting one goes on. */
export function tryParse(Found: Constructor, args: IArguments, method: string): object | null {
  // The repair of a host's URL is a new constructor with the same prototype.
  const URL = globalObject.URL?.prototype === Found.prototype ? globalObject.URL : Found;
  requireArguments(args, 1, method);
  const input = ToString(args[0]);
  const base = args.length > 1 && args[1] !== undefined ? ToString(args[1]) : undefined;
  // Old Safari takes an undefined base for a bad one.
  return attempt(() => (base === undefined ? new URL(input) : new URL(input, base))) || null;
}
