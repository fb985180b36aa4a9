import { completeOwnError } from '../../emulation/errors';
import { ASSUME_WEB } from '../../host/assumptions';
import { attempt, throws } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { findConstructor, globalObject } from '../../host/global';
import { createObject, defineProperty } from '../../host/natives';
import { changePrototype } from '../../host/prototypes';
import { NativeError } from '../../host/stacks';
import { TO_STRING_TAG } from '../../host/symbols';
import { defineConstructor, defineReadOnly, defineValue } from '../../install/define';
import { constructorFeature, constructorPonyfill, type Feature, findWorking } from '../../install/feature';
import { installConstructor } from '../../install/install';
import { patchPrototype, patchValue } from '../../install/patch';
import { defineAttribute, marked, webFeature } from '../../install/web';
import { ToString } from '../../operations/conversion';
import type { About } from '../../types/internal';
import type { GlobalOr } from '../../types/iteration';
import type { PlainDOMExceptionConstructor } from '../../types/url';

export const about: About = {
  isWeb: true,
  names: ['DOMException'],
  coreJs: ['web.dom-exception.constructor', 'web.dom-exception.stack', 'web.dom-exception.to-string-tag'],
  changes: ['DOMException', 'DOMException.prototype.(__proto__|constructor)'],
  datedBy: {
    module: 'web.dom-exception.constructor',
    reason: "Of core-js's modules for DOMException, only this one is about what the probe asks for.",
  },
  declares: `interface DOMException extends esfill.UnlessHosted<esfill.PlainDOMException> {}
    // @ts-ignore: beside Node's types alone this may be circular, which leaves it untyped, but cannot clash.
    var DOMException: typeof globalThis extends { onmessage: any; DOMException: infer Own } ? Own : typeof globalThis extends { Buffer: any; DOMException: infer Own } ? Own : esfill.PlainDOMExceptionConstructor;`,
};

/** Ordered by legacy code, starting at 1. Each entry has the name without `Error`, and the constant without `_ERR`. */
const LEGACY =
  'IndexSize:INDEX_SIZE :DOMSTRING_SIZE HierarchyRequest:HIERARCHY_REQUEST WrongDocument:WRONG_DOCUMENT InvalidCharacter:INVALID_CHARACTER :NO_DATA_ALLOWED NoModificationAllowed:NO_MODIFICATION_ALLOWED NotFound:NOT_FOUND NotSupported:NOT_SUPPORTED InUseAttribute:INUSE_ATTRIBUTE InvalidState:INVALID_STATE Syntax:SYNTAX InvalidModification:INVALID_MODIFICATION Namespace:NAMESPACE InvalidAccess:INVALID_ACCESS :VALIDATION TypeMismatch:TYPE_MISMATCH Security:SECURITY Network:NETWORK Abort:ABORT URLMismatch:URL_MISMATCH QuotaExceeded:QUOTA_EXCEEDED Timeout:TIMEOUT InvalidNodeType:INVALID_NODE_TYPE DataClone:DATA_CLONE';

const codes: Record<string, number | undefined> = createObject(null);

/** The property in which an exception keeps the values that its prototype's getters return. */
const FIELDS = 'exception\ufe0d';

/**
 * Old browsers have a DOMException that cannot be constructed. The exceptions that they throw must stay instances of
 * the global.
 */
const hostPrototype = findConstructor('DOMException')?.prototype;

/**
 * If the host's prototype cannot inherit from esfill's, both kinds of exception share it, and it keeps its own getters.
 */
const sharedPrototype = !changePrototype && hostPrototype;

/** https://webidl.spec.whatwg.org/#idl-DOMException */
function DOMException(this: unknown): object {
  if (!(this instanceof DOMException)) throw typeError('DOMException', "the constructor needs 'new'");
  const message = arguments[0] === undefined ? '' : ToString(arguments[0]);
  const name = arguments[1] === undefined ? 'Error' : ToString(arguments[1]);
  const error = new NativeError();
  // The name is set first, because the stack trace starts with it.
  defineValue(error, 'name', name);
  const owner = completeOwnError(error, DOMException, this, message);
  const code = codes[name] || 0;
  if (sharedPrototype) defineValue(owner, 'code', code);
  else {
    defineValue(owner, FIELDS, { owner, name, message, code });
    delete owner.name;
    delete owner.message;
  }
  // An old host's `toString` refuses esfill's exceptions, and that of V8 3 calls the getters on the prototype.
  if (throws(() => owner.toString())) defineValue(owner, 'toString', () => name + (name && message && ': ') + message);
  return owner;
}

function defineField(prototype: object, field: string): void {
  defineAttribute(prototype, field, function () {
    if (this?.[FIELDS]?.owner !== this)
      throw typeError('DOMException.prototype.' + field, 'the receiver is not a DOMException');
    return this[FIELDS][field];
  });
}

function createConstructor(): unknown {
  const prototype = sharedPrototype || createObject(NativeError.prototype);
  if (!sharedPrototype) {
    defineValue(prototype, 'constructor', DOMException);
    for (const field of ['name', 'message', 'code']) defineField(prototype, field);
    defineReadOnly(prototype, TO_STRING_TAG, 'DOMException');
  }
  LEGACY.split(' ').forEach((pair, index) => {
    const [name, constant] = pair.split(':');
    if (name) codes[name + 'Error'] = index + 1;
    for (const owner of [DOMException, prototype])
      if (!(constant + '_ERR' in owner))
        defineProperty(owner, constant + '_ERR', { value: index + 1, enumerable: true });
  });
  return defineConstructor(marked(DOMException), 'DOMException', prototype);
}

/** A fallback for a cut build on a host without DOMException. An error with the right name is better than none. */
function NamedError(message: string, name: string): object {
  const error = new Error(message);
  error.name = name;
  return error;
}

export const feature = webFeature(
  constructorFeature(
    () => globalObject,
    'DOMException',
    createConstructor,
    (Found) => new Found('', 'NotFoundError').code === 8
  )
);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  installConstructor(feature);
  if (!hostPrototype) return;
  patchPrototype(hostPrototype, DOMException.prototype);
  patchValue(hostPrototype, 'constructor', DOMException);
}

/**
 * An error of the web's, known by its name.
 * @example new DOMException('gone', 'NotFoundError').code; // 8
 */
const DOMExceptionPonyfill: GlobalOr<'DOMException', PlainDOMExceptionConstructor> = ASSUME_WEB
  ? attempt(() => new globalObject.DOMException().constructor) || NamedError
  : constructorPonyfill(feature);
export { DOMExceptionPonyfill as DOMException };
