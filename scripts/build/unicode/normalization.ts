// Packs the normalization tables, read off the ICU of the Node that builds.
import { write } from '../../shared/files';
import { cached } from '../cache';
import { pack } from './pack';

const COMPOSES = 0;
const CANONICAL = 1;
const COMPATIBILITY = 2;

const codePointsOf = (text: string): number[] => [...text].map((char) => char.codePointAt(0)!);

function* allCharacters(): Generator<string> {
  for (let codePoint = 0x80; codePoint <= 0x10ffff; codePoint++) {
    const isHangulOrSurrogate = codePoint >= 0xac00 && codePoint <= 0xdfff;
    if (!isHangulOrSurrogate) yield String.fromCodePoint(codePoint);
  }
}

/** Normalization only compares combining classes, so each mark gets its rank among them. */
function combiningClasses(): number[] {
  const swaps = (a: string, b: string): boolean => (a + b).normalize('NFD') !== a + b;
  const [lowest, highest] = ['\u0334', '\u0345'];
  const marks = [...allCharacters()].filter(
    (char) => char.normalize('NFD') === char && (swaps(char, lowest) || swaps(highest, char))
  );

  const ranks = new Map<string, number>();
  marks
    .toSorted((a, b) => Number(swaps(a, b)) - Number(swaps(b, a)))
    .forEach((mark, index, sorted) =>
      ranks.set(mark, index ? ranks.get(sorted[index - 1])! + Number(swaps(mark, sorted[index - 1])) : 1)
    );
  return marks.flatMap((mark, index) => [
    mark.codePointAt(0)! - (marks[index - 1]?.codePointAt(0) ?? 0),
    ranks.get(mark)!,
  ]);
}

function mappingOf(char: string): { kind: number; parts: number[] } | undefined {
  const canonical = char.normalize('NFD');
  if (canonical === char) {
    const compatible = char.normalize('NFKC');
    return char.normalize('NFKD') === char ? undefined : { kind: COMPATIBILITY, parts: codePointsOf(compatible) };
  }
  if (char.normalize('NFC') !== char) return { kind: CANONICAL, parts: codePointsOf(canonical) };
  const parts = codePointsOf(canonical);
  const second = parts.pop()!;
  const first = codePointsOf(String.fromCodePoint(...parts).normalize('NFC'));
  if (first.length !== 1) throw new Error(`U+${char.codePointAt(0)!.toString(16)} is not composed of a pair`);
  return { kind: COMPOSES, parts: [first[0], second] };
}

function decompositions(): number[] {
  const integers: number[] = [];
  const previous: number[] = [];
  let last = 0;
  for (const char of allCharacters()) {
    const mapping = mappingOf(char);
    if (!mapping) continue;
    const codePoint = char.codePointAt(0)!;
    integers.push(
      codePoint - last,
      mapping.parts.length * 4 + mapping.kind,
      ...mapping.parts.map((part, index) => part - (previous[index] ?? 0))
    );
    Object.assign(previous, mapping.parts);
    last = codePoint;
  }
  return integers;
}

export function writeNormalizationTables(): void {
  write(
    'src/emulation/normalization/generated.ts',
    cached(
      ['unicode'],
      () =>
        `// Unicode ${process.versions.unicode} data (c) Unicode, Inc., packed by scripts/build/unicode/.\n` +
        `export const COMBINING_CLASSES: string = ${JSON.stringify(pack(combiningClasses()))};\n` +
        `export const DECOMPOSITIONS: string = ${JSON.stringify(pack(decompositions()))};\n`
    )
  );
}
