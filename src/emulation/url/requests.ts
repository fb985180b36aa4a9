import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { createObject, isNativeFunction } from '../../host/natives';
import { defineValue } from '../../install/define';
import { defineGlobal } from '../../install/globals';
import { replaceConstructor, wrapConstructor } from '../../install/wrap';
import { getSlots } from '../../operations/slots';
import type { AnyObject } from '../../types/internal';

// A host sends its own URLSearchParams as a form, and would send esfill's as plain text.

const FORM_TYPE = 'application/x-www-form-urlencoded;charset=UTF-8';

const isEmulated = (body: unknown): boolean => !!getSlots(body, 'URLSearchParams');

/** A Blob carries its type, and yields to one that the program has set. */
const asForm = (body: unknown): unknown =>
  isEmulated(body) ? new globalObject.Blob([String(body)], { type: FORM_TYPE }) : body;

function withFormBody(init: AnyObject | undefined): unknown {
  return init && isEmulated(init.body)
    ? createObject(init, { body: { value: asForm(init.body), enumerable: true } })
    : init;
}

function teachFetch(): void {
  const { fetch: nativeFetch, Request: Native } = globalObject;
  // One that is a script, as whatwg-fetch is, knows the global URLSearchParams already.
  if (!isNativeFunction(nativeFetch)) return;
  function Request(input: unknown): object {
    return new Native(input, withFormBody(arguments[1]));
  }
  defineGlobal('fetch', function fetch(input: unknown) {
    return nativeFetch(input, withFormBody(arguments[1]));
  });
  replaceConstructor('Request', wrapConstructor(Request, Native, 'Request'));
}

function teachXMLHttpRequest(): void {
  const { prototype } = globalObject.XMLHttpRequest;
  const { open, send, setRequestHeader } = prototype;
  const hasType = 'hasType\ufe0d';
  // Assigned, since old WebKit refuses to redefine them.
  prototype.open = function () {
    defineValue(this, hasType, false);
    return open.apply(this, arguments);
  };
  prototype.setRequestHeader = function (name: unknown, _value: unknown) {
    if (String(name).toLowerCase() === 'content-type') defineValue(this, hasType, true);
    return setRequestHeader.apply(this, arguments);
  };
  prototype.send = function () {
    if (!isEmulated(arguments[0])) return send.apply(this, arguments);
    if (!this[hasType]) setRequestHeader.call(this, 'Content-Type', FORM_TYPE);
    return send.call(this, String(arguments[0]));
  };
}

export function teachRequests(): void {
  attempt(teachFetch);
  attempt(teachXMLHttpRequest);
}
