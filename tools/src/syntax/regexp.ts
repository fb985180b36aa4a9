import { RegExpValidator } from '@eslint-community/regexpp';

const BY_FLAG: Record<string, string | undefined> = {
  d: 'indices-regex',
  s: 'dotall-regex',
  u: 'unicode-regex',
  v: 'unicode-sets-regex',
  y: 'sticky-regex',
};

/** The post-ES5 syntax in a regular expression's source and flags. */
export function regExpSyntax(pattern: string, flags: string): string[] {
  const found = [...flags].flatMap((flag) => BY_FLAG[flag] ?? []);
  if (!/\(\?[<ims-]|\\p/i.test(pattern)) return found;
  const groups: string[] = [];
  const validator = new RegExpValidator({
    // A regular expression with named groups is read twice.
    onPatternEnter: () => (groups.length = 0),
    onCapturingGroupEnter(_, name) {
      if (name === null) return;
      found.push(groups.includes(name) ? 'duplicate-named-capturing-groups-regex' : 'named-capturing-groups-regex');
      groups.push(name);
    },
    onLookaroundAssertionEnter: (_, kind) => kind === 'lookbehind' && found.push('lookbehind-regex'),
    onUnicodePropertyCharacterSet: () => found.push('unicode-property-regex'),
    onModifiersEnter: () => found.push('regexp-modifiers'),
  });
  try {
    validator.validatePattern(pattern, 0, pattern.length, {
      unicode: flags.includes('u'),
      unicodeSets: flags.includes('v'),
    });
  } catch {
    // An invalid regular expression throws on every target alike.
  }
  return found;
}

/** No compiler can rewrite these, so a literal with one has to become a call that a polyfill serves. */
export const ONLY_BY_POLYFILL = ['lookbehind-regex', 'indices-regex'];

/** No polyfill gives these, so a compiler has to see the literal first. */
export const ONLY_BY_COMPILER = ['unicode-sets-regex', 'regexp-modifiers', 'duplicate-named-capturing-groups-regex'];
