// A user's minifier cannot know which properties are private, so the build shortens these. Each line lists the fields
// of one kind of object. Two groups keep their names: the slots of patterns, symbols and buffers, which every copy of
// esfill reads, and optional fields, which could be inherited.
const PRIVATE_FIELDS = [
  'findOwner probe holder',
  'indexes head last untagged',
  'previous',
  'yields visited list collection seen batch',
  'serial',
  'canBeHeld',
  'onUse',
  'state isHandled isReported',
  'perform promiseSlots onFulfilled onRejected derived',
  'getters Native',
  'pull resume',
  'token alternatives isLazy firstGroup endOfGroups',
  'root setOf',
];

/** The letters that minifiers use most, and so the cheapest once compressed. */
const LETTERS = 'tnreoi';

export const SHORT_NAMES: Record<string, string> = Object.fromEntries(
  PRIVATE_FIELDS.flatMap((line) => line.split(' ').map((name, index) => [name, LETTERS[index]]))
);
