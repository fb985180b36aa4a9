/** The commonest letters of minified JavaScript come first. */
const FIRST = 'tnreoiuacfslpyhdvgmbwjkxqzOASEPRTMICDFBNLUVWGHJKQXYZ_$';

// Duktape looks up an outer variable in a table that it probes in steps of one, from 33 times a
// name's second letter plus its first. Second letters that are three or more apart keep those runs apart.
const SECOND = 'cfilorux_ZWTQ';

/** Terser's source of short names. */
export const mangledNames = {
  get(index: number): string {
    let name = FIRST[index % FIRST.length];
    for (let rest = Math.floor(index / FIRST.length); rest > 0; rest = Math.floor(rest / SECOND.length))
      name += SECOND[--rest % SECOND.length];
    return name;
  },
};
