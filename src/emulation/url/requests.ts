import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { createObject, isNativeFunction, listOf } from '../../host/natives';
import { adoptPrototype } from '../../host/prototypes';
import { defineValue } from '../../install/define';
import { showSourceOf } from '../../install/disguise';
import { defineGlobal } from '../../install/globals';
import { patchByAssignment } from '../../install/patch';
import { replaceConstructor, requireFreshReceiver, wrapConstructor } from '../../install/wrap';
import { constructWith } from '../../operations/functions';
import { getSlots } from '../../operations/slots';
import type { AnyObject, Unchecked } from '../../types/internal';

// A host sends its own URLSearchParams as a form, and would send esfill's as plain text.

const FORM_TYPE = 'application/x-www-form-urlencoded;charset=UTF-8';

const isEmulated = (body: unknown): boolean => !!getSlots(body, 'URLSearchParams');

/** A Blob carries its content type, and a header that the program has set still overrides it. */
const asForm = (body: unknown): unknown =>
  isEmulated(body) ? new globalObject.Blob([String(body)], { type: FORM_TYPE }) : body;

/** The arguments of `fetch` or `Request`, as many as were given. */
function withFormBody(args: IArguments): unknown[] {
  const list: Unchecked[] = listOf(args, 0);
  const init = list[1];
  if (init && isEmulated(init.body))
    list[1] = createObject(init, { body: { value: asForm(init.body), enumerable: true } });
  return list;
}

function teachFetch(): void {
  const { fetch: nativeFetch, Request: Native } = globalObject;
  // A polyfilled `fetch`, such as whatwg-fetch, already recognizes the global URLSearchParams.
  if (typeof nativeFetch !== 'function' || !isNativeFunction(nativeFetch)) return;
  function fetch(_input: unknown): unknown {
    return nativeFetch.apply(globalObject, withFormBody(arguments));
  }
  function Request(this: object, _input: unknown): object {
    requireFreshReceiver(this, 'Request');
    return adoptPrototype(constructWith(Native, withFormBody(arguments)), this);
  }
  defineGlobal('fetch', showSourceOf(nativeFetch, fetch));
  if (Native) replaceConstructor('Request', wrapConstructor(Request, Native, 'Request'));
}

function teachXMLHttpRequest(): void {
  const { prototype } = globalObject.XMLHttpRequest;
  const { open, send, setRequestHeader } = prototype;
  const hasType = 'hasType\ufe0d';
  patchByAssignment(prototype, 'open', function (this: AnyObject) {
    defineValue(this, hasType, false);
    return open.apply(this, arguments);
  });
  patchByAssignment(prototype, 'setRequestHeader', function (this: AnyObject, name: unknown, _value: unknown) {
    if (String(name).toLowerCase() === 'content-type') defineValue(this, hasType, true);
    return setRequestHeader.apply(this, arguments);
  });
  patchByAssignment(prototype, 'send', function (this: AnyObject) {
    if (!isEmulated(arguments[0])) return send.apply(this, arguments);
    if (!this[hasType]) setRequestHeader.call(this, 'Content-Type', FORM_TYPE);
    return send.call(this, String(arguments[0]));
  });
}

function teachBeacon(): void {
  const { prototype } = globalObject.Navigator;
  const { sendBeacon } = prototype;
  if (!sendBeacon) return;
  patchByAssignment(prototype, 'sendBeacon', function (this: unknown, url: unknown) {
    return sendBeacon.apply(this, isEmulated(arguments[1]) ? [url, asForm(arguments[1])] : arguments);
  });
}

export function teachRequests(): void {
  attempt(teachBeacon);
  attempt(teachFetch);
  attempt(teachXMLHttpRequest);
}
