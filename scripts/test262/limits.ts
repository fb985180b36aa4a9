/** The causes in docs/limits.md, each with a pattern for the path and the message of the failures that it explains. The first that matches counts. */
export const CAUSES: Record<string, RegExp> = {
  syntax: /^\S+ SyntaxError: (?!RegExp:)|too much recursion|but got a SyntaxError/,
  absent:
    /Proxy|BigUint64Array|BigInt|Promise\/(allSettled|any)\/resolve-throws|proxy|proxied|splice\/create-species-length/,
  'function-shape':
    /(name|length|arity|hasOwn\/prototype|constructor|as-ctor|property-order|builtin|no-prototype(-property)?|prototype-split[\w-]*|_A(6|7|9|10))\.js(?<!toString\S+)|toString\/(S15|no-prototype|not-a-con|name|length)|isConstructor|(name|length) (descriptor|should be an own)|Promise\/(\S+-function|create-resolving|prototype\/finally\/resolved-observable)|with-function|redefine property: name|Array\/of\/return-a-new/,
  'new-target': /get-prototype-abrupt|custom-proto|newtarget|data-allocation|new-instance-extensibility/,
  'arguments-iterator': /ArrayIteratorPrototype\/next\/args-/,
  prototypes:
    /__proto__|[sS]etPrototypeOf|getPrototypeOf\/15|species\/subclassing|TypedArray\S* TypeError: (cannot convert undefined|Object.getOwnPropertyDescriptor: called|not an object)|TypedArray\/from\/\S+ .*but got a TypeError/,
  'fixed-properties':
    /redefine property|not configurable|non-configurable|configurable:true|descriptor should (not )?be (configurable|enumerable)|external array/,
  'key-order':
    /order-after-define|return-order|corresponding-order|15\.2\.3\.4-4-44|strings-and-symbol-order|Descriptor\/symbol-property/,
  'emulated-symbols':
    /built-ins\/Symbol\/|Target-Symbol|primitive-symbols|non-object-argument-valid|symbol-object-contains|this-value-ctor-non-object|tamper-with-object-keys|hasOwn\/symbol_property|set-invalid-value/,
  'weak-symbols': /Invalid value used (as weak map key|in weak set)|check-state-after-callback-fn-throws/,
  'group-names': /property-names-invalid/,
  'native-promise': /cstm-then|Promise\/all\/resolve-(poisoned-then|thenable)|then\/ctor-access-count/,
  'changed-intrinsics':
    /poisoned-stdlib|has-no-matchAll|S15\.4\.4\.11_A6|array-setters|sort\/precise-|15\.2\.3\.4-2-4|15\.4\.4\.4-5-|set-elem-prop|non-writable-property/,
  'engine-faults':
    /JSON\/stringify\/(replacer|value)-|integer-limit|splice\/(S15|create-species-neg-zero|target-array)|symbol-tag-|separator-regexp|assignment-to-readonly|iterator-is-null|hypot_ToNumberErr|fn-coerce-replacement|matchall-on-\w+-primitive|Object\/(freeze|keys|getOwnPropertyNames)\/15|trunc-sample|subst-capture|exec\/S15|S15\.5\.4\.1[01]_A[23]|but-still-valid|this-constructor-operations|functional-replace-global|coerce-unicode|calls-valueof-from-each|spreadable-get-order/,
};

export function causeOf(path: string, message: string): string | undefined {
  return Object.keys(CAUSES).find((cause) => CAUSES[cause].test(`${path} ${message}`));
}
