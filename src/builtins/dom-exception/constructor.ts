import { completeOwnError } from '../../emulation/errors';
import { ASSUME_WEB } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { findConstructor, globalObject } from '../../host/global';
import { createObject } from '../../host/natives';
import { NativeError } from '../../host/stacks';
import { TO_STRING_TAG } from '../../host/symbols';
import { defineConstant, defineConstructor, defineReadOnly, defineValue } from '../../install/define';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installConstructor } from '../../install/install';
import { marked, webFeature } from '../../install/web';
import { ToString } from '../../operations/conversion';
import { HasOwnProperty } from '../../operations/objects';
import type { About } from '../../types/internal';
import type { GlobalOr } from '../../types/iteration';
import type { PlainDOMExceptionConstructor } from '../../types/url';

export const about: About = {
  isWeb: true,
  names: ['DOMException'],
  coreJs: ['web.dom-exception.constructor', 'web.dom-exception.stack', 'web.dom-exception.to-string-tag'],
  soundWith: 'web.dom-exception.constructor',
  declares: `interface DOMException extends esfill.UnlessHosted<esfill.PlainDOMException> {}
    // @ts-ignore: beside Node's types alone this may be circular, which leaves it untyped, but cannot clash.
    var DOMException: typeof globalThis extends { onmessage: any; DOMException: infer Own } ? Own : typeof globalThis extends { Buffer: any; DOMException: infer Own } ? Own : esfill.PlainDOMExceptionConstructor;`,
};

/** By legacy code, from 1 on: the name without its `Error`, and the constant without its `_ERR`. */
const LEGACY =
  'IndexSize:INDEX_SIZE :DOMSTRING_SIZE HierarchyRequest:HIERARCHY_REQUEST WrongDocument:WRONG_DOCUMENT InvalidCharacter:INVALID_CHARACTER :NO_DATA_ALLOWED NoModificationAllowed:NO_MODIFICATION_ALLOWED NotFound:NOT_FOUND NotSupported:NOT_SUPPORTED InUseAttribute:INUSE_ATTRIBUTE InvalidState:INVALID_STATE Syntax:SYNTAX InvalidModification:INVALID_MODIFICATION Namespace:NAMESPACE InvalidAccess:INVALID_ACCESS :VALIDATION TypeMismatch:TYPE_MISMATCH Security:SECURITY Network:NETWORK Abort:ABORT URLMismatch:URL_MISMATCH QuotaExceeded:QUOTA_EXCEEDED Timeout:TIMEOUT InvalidNodeType:INVALID_NODE_TYPE DataClone:DATA_CLONE';

const codes: Record<string, number | undefined> = createObject(null);

/** https://webidl.spec.whatwg.org/#idl-DOMException */
function DOMException(this: unknown): object {
  if (!(this instanceof DOMException)) throw typeError('DOMException', "the constructor needs 'new'");
  const message = arguments[0] === undefined ? '' : ToString(arguments[0]);
  const name = arguments[1] === undefined ? 'Error' : ToString(arguments[1]);
  const error = new NativeError();
  // Before the stack is taken, which starts with it.
  defineValue(error, 'name', name);
  defineValue(error, 'code', codes[name] || 0);
  // An old host's prototype has one that works on the host's objects alone.
  if (HasOwnProperty(DOMException.prototype, 'toString'))
    defineValue(error, 'toString', NativeError.prototype.toString);
  return completeOwnError(error, DOMException, this, message);
}

function createConstructor(): unknown {
  // Old browsers have one that cannot be constructed. What they throw has to stay an instance.
  const prototype = findConstructor('DOMException')?.prototype || createObject(NativeError.prototype);
  LEGACY.split(' ').forEach((pair, index) => {
    const [name, constant] = pair.split(':');
    if (name) codes[name + 'Error'] = index + 1;
    for (const owner of [DOMException, prototype])
      if (!(constant + '_ERR' in owner)) defineConstant(owner, constant + '_ERR', index + 1);
  });
  attempt(() => defineValue(prototype, 'constructor', DOMException));
  attempt(() => defineReadOnly(prototype, TO_STRING_TAG, 'DOMException'));
  return defineConstructor(marked(DOMException), 'DOMException', prototype);
}

export const feature = webFeature(
  constructorFeature(
    () => globalObject,
    'DOMException',
    createConstructor,
    (Found) => new Found('', 'NotFoundError').code === 8
  )
);

export const install = installConstructor;

/**
 * An error of the web's, known by its name.
 * @example new DOMException('gone', 'NotFoundError').code; // 8
 */
const DOMExceptionPonyfill: GlobalOr<'DOMException', PlainDOMExceptionConstructor> = ASSUME_WEB
  ? globalObject.DOMException
  : constructorPonyfill(feature);
export { DOMExceptionPonyfill as DOMException };
