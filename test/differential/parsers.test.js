// The parsers that esfill has of its own, beside current Node's, on generated input.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AUTO, evaluate, onEngines } from '../support/engines.js';

const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

const URL_PIECES = [
  ...'//\\\\::@?#.[]%&=+ \taB1é😀',
  '..',
  '%2e',
  '%41',
  '%C3',
  'C|',
  '0x',
  '::',
  '255',
  '65536',
  'localhost',
];
const url = fc
  .tuple(
    fc.constantFrom(
      '',
      '',
      'http://',
      'http://h/',
      'https:',
      'file:',
      'file:///',
      'x:',
      'x://',
      'ws://[',
      'blob:http://'
    ),
    textOf(URL_PIECES, 7)
  )
  .map((parts) => parts.join(''));
const base = fc.constantFrom('http://u:p@h:1/a/b?c#d', 'file:///C:/a/b', 'file://h/a', 'x://h/a/b', 'x:/a', 'data:a');
const attribute = fc.constantFrom(...'protocol username password host hostname port pathname search hash'.split(' '));

const PARSERS = {
  URL: [fc.tuple(url, base), (input, base) => [new URL(input, base).href, new URL(input, base).origin]],
  "URL's setters": [
    fc.tuple(base, attribute, textOf([...URL_PIECES, 'ws', 'file'], 4)),
    (base, attribute, value) => Object.assign(new URL(base), { [attribute]: value }).href,
  ],
  URLSearchParams: [
    fc.tuple(textOf([...'?&&==+%a ~*!', '%C3', '%A9', '%F0%9F', '%ED%A0%80', '%00', '%2'], 9)),
    (text) => [Array.from(new URLSearchParams(text)), String(new URLSearchParams(text))],
  ],
  'JSON.parse': [
    fc.tuple(
      fc.json({ maxDepth: 3 }).chain((text) => fc.constantFrom(text, JSON.stringify(JSON.parse(text), null, 1)))
    ),
    (text) => {
      const sources = [];
      JSON.parse(text, (key, value, { source }) => sources.push(`${key}=${source}`) && value);
      return sources.sort();
    },
  ],
  setFromBase64: [
    fc.tuple(textOf([...'AAQgw/+-_== \n', 'Zm9v'], 8), fc.constantFrom('loose', 'strict', 'stop-before-partial')),
    (text, lastChunkHandling) => {
      // Always with room to spare: V8 reads on once the target is full, where the standard stops.
      const target = new Uint8Array(25);
      const { read, written } = target.setFromBase64(text, { lastChunkHandling });
      return [read, written, target.toHex(), target.toBase64()];
    },
  ],
  atob: [fc.tuple(textOf([...'AAQgw/+-== \n', 'Zm9v'], 8)), (text) => btoa(atob(text))],
};

function outcomes(engine, scripts, inputs, parse) {
  const data = `var inputs = ${JSON.stringify(inputs).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)};`;
  return evaluate(
    engine,
    [...scripts, data],
    `() => inputs.map((input) => { try { return (${parse})(...input); } catch (error) { return error.name; } })`
  );
}

function compare(engine, reference) {
  it.each(Object.keys(PARSERS))('%s agrees with the native', async (name) => {
    const [arbitrary, parse] = PARSERS[name];
    const inputs = fc.sample(arbitrary, 3000);
    const [own, native] = await Promise.all([
      outcomes(engine, [AUTO], inputs, parse),
      outcomes(reference, [], inputs, parse),
    ]);
    const differing = inputs
      .map((input, index) => ({ input, own: own[index], native: native[index] }))
      .filter(({ own, native }) => JSON.stringify(own) !== JSON.stringify(native));
    expect(
      differing
        .slice(0, 8)
        .map((row) => JSON.stringify(row))
        .join('\n')
    ).toBe('');
  });
}

describe('a parser', () => onEngines(['node-0.10', 'node-8'], compare, 'node-26'));

describe('deep nesting', () =>
  onEngines(['node-0.10', 'node-8', 'duktape', 'phantomjs'], (engine) =>
    it('gives an error that a program can catch', async () => {
      const names = await evaluate(engine, [AUTO], () => {
        let nested = [];
        for (let depth = 0; depth < 1e5; depth++) nested = [nested];
        return [() => structuredClone(nested), () => JSON.parse('['.repeat(1e5) + ']'.repeat(1e5), String)].map(
          (action) => {
            try {
              return typeof action();
            } catch (error) {
              return error.name;
            }
          }
        );
      });
      expect(names).toEqual(['RangeError', 'RangeError']);
    })
  ));
