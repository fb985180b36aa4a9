import { wrapRegExp } from '../../emulation/regexp/constructor';
import { hasFlag, RegExpCreate, regExpSlots } from '../../emulation/regexp/create';
import { RegExpBuiltinExec } from '../../emulation/regexp/exec';
import { readFlags } from '../../emulation/regexp/flags';
import { replaceRegExp } from '../../emulation/regexp/protocols';
import { honoursDotAll, honoursGroupNames, honoursSticky, NativeRegExp } from '../../emulation/regexp/support';
import { OMIT_NAMED_GROUPS, OMIT_PATTERN_FLAGS, ONLY_INSTALLS } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { adoptPrototype } from '../../host/prototypes';
import { MATCH, REPLACE } from '../../host/symbols';
import { defineMethods, defineReadOnly, defineValue } from '../../install/define';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installWrapper } from '../../install/wrap';
import { ToString } from '../../operations/conversion';
import type { RegExpClass } from '../../types/classes';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: [
    'regexp/exec',
    { id: 'regexp/test', only: 'before ES2015' },
    'regexp/flags',
    'regexp/to-string',
    'regexp/replace',
    { id: 'string/match', only: 'before ES2015' },
    { id: 'string/replace', only: 'before ES2015' },
    { id: 'string/search', only: 'before ES2015' },
    { id: 'string/split', only: 'before ES2015' },
  ],
  names: ['RegExp()'],
  syntax: ['sticky-regex', 'dotall-regex', 'named-capturing-groups-regex'],
  parts: {
    flags: {
      syntax: ['sticky-regex', 'dotall-regex'],
      omittedBy: 'OMIT_PATTERN_FLAGS',
      needs: ['regexp/flags', 'regexp/test', 'string/search', 'string/split'],
      keptWith: ['regexp/split'],
    },
    groups: { syntax: ['named-capturing-groups-regex'], omittedBy: 'OMIT_NAMED_GROUPS', needs: ['regexp/replace'] },
  },
  coreJs: ['es.regexp.constructor'],
  changes: ['RegExp', 'RegExp.prototype.constructor'],
  trial: 'patterns',
};

/** Lets an emulated instance work even though RegExp.prototype has not been patched. */
function makeSelfSufficient(regexp: AnyObject, flags: string): void {
  defineMethods(regexp, {
    exec: (text: unknown) => RegExpBuiltinExec(regexp, ToString(text)),
    test: (text: unknown) => !!RegExpBuiltinExec(regexp, ToString(text)),
  });
  if (hasFlag(flags, 'y')) defineReadOnly(regexp, 'sticky', true);
  if (hasFlag(flags, 's')) defineReadOnly(regexp, 'dotAll', true);
  defineReadOnly(regexp, 'flags', readFlags(regexp));
  defineValue(regexp, REPLACE, replaceRegExp);
}

function createConstructor(): unknown {
  return wrapRegExp(NativeRegExp, (source, flags, receiver, Wrapper) => {
    const regexp = RegExpCreate(source, flags);
    const slots = regExpSlots(regexp);
    if (slots) slots.Creator = Wrapper;
    if (!ONLY_INSTALLS && slots && globalObject.RegExp !== Wrapper) makeSelfSufficient(regexp, flags);
    return receiver ? adoptPrototype(regexp, receiver) : regexp;
  });
}

// V8 has `y` from 4.9, `s` from 6.2 and named groups from 6.4.
export const feature = constructorFeature(
  () => globalObject,
  'RegExp',
  createConstructor,
  (native) => {
    const lookalike: AnyObject = { source: 'a' };
    lookalike[MATCH] = true;
    return (
      new native(lookalike).source === 'a' &&
      (OMIT_PATTERN_FLAGS || (honoursSticky(native) && honoursDotAll(native))) &&
      (OMIT_NAMED_GROUPS || honoursGroupNames(native))
    );
  }
);

export const install = installWrapper;

/**
 * `RegExp`, with named groups and the `s` and `y` flags.
 * @example new RegExp('(?<year>\\d+)').exec('in 2019')?.groups?.year; // '2019'
 */
const RegExpPonyfill: RegExpClass = constructorPonyfill(feature);
type RegExpPonyfill = globalThis.RegExp;

export { RegExpPonyfill as RegExp };
