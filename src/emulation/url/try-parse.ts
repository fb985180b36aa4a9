import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { requireArguments } from '../../install/web';
import { ToString } from '../../operations/conversion';
import type { Constructor } from '../../types/internal';

/** Parses the arguments of `URL.parse` or `URL.canParse` into a URL, or returns null. Conversion errors propagate. */
export function tryParse(Found: Constructor, args: IArguments, method: string): object | null {
  // The repair of a host's URL is a new constructor with the same prototype.
  const URL = globalObject.URL?.prototype === Found.prototype ? globalObject.URL : Found;
  requireArguments(args, 1, method);
  const input = ToString(args[0]);
  const base = args.length > 1 && args[1] !== undefined ? ToString(args[1]) : undefined;
  // Old Safari treats an undefined base as invalid.
  return attempt(() => (base === undefined ? new URL(input) : new URL(input, base))) || null;
}
