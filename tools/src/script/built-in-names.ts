const OWNERS = [
  Object,
  Array,
  String,
  Number,
  Math,
  JSON,
  RegExp,
  Symbol,
  Map,
  Set,
  Promise,
  Reflect,
  ArrayBuffer,
  Object.getPrototypeOf(Int8Array),
  Object.getPrototypeOf([].values()),
];
const CONSTRUCTORS =
  /^(Number|RegExp|Symbol|Promise|ArrayBuffer|DataView|(Weak)?(Map|Set)|\w+\d\w*Array|TypedArray|Iterator|(Async)?DisposableStack|URL|URLSearchParams|DOMException|([A-Z]\w+)?Error)$/;
/** The Node that runs the build may not have these yet. */
const LATER =
  'fromAsync groupBy withResolvers escape getOrInsert getOrInsertComputed union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom take drop toArray chunks windows zip zipKeyed dispose disposeAsync use adopt defer move isError rawJSON isRawJSON f16round sumPrecise getFloat16 setFloat16 fromBase64 fromHex toBase64 toHex setFromBase64 setFromHex transfer transferToFixedLength';
const UNUSABLE = [
  'constructor',
  'delete',
  'catch',
  'finally',
  'for',
  'with',
  'try',
  'flags',
  'sticky',
  'dotAll',
  'description',
];

const METHODS = new Set([
  ...OWNERS.flatMap((owner) => [owner, owner.prototype ?? {}]).flatMap(Object.getOwnPropertyNames),
  ...LATER.split(' '),
]);

/** Whether programs may see this name as a function's `name`, which ES5 engines take from the source alone. */
export function isBuiltInName(name: string): boolean {
  return (METHODS.has(name) && !UNUSABLE.includes(name)) || (CONSTRUCTORS.test(name) && name !== 'NativeError');
}
