// An object's type is told truly, whatever its realm, its class or its tag.
import { expect, it } from 'vitest';
import { cutBuild } from '../support/cut';
import { AUTO, evaluate, onEngines } from '../support/engines';

/** Gives the page `other`, which evaluates code in another realm. */
const OTHER_REALM = `var other = typeof document === 'object'
  ? document.body.appendChild(document.createElement('iframe')).contentWindow.eval
  : require('vm').runInNewContext('eval');`;

const BUILDS = { whole: AUTO, cut: await cutBuild('chrome 67') };

onEngines(['node-6', 'node-14', 'chromium-67', 'webkit-602'], (engine) => {
  it.each(Object.keys(BUILDS))(
    "another realm's objects are cloned with their contents, by the %s build",
    async (build) => {
      const result = await evaluate(engine, [OTHER_REALM, BUILDS[build]], () => {
        const copy = structuredClone(
          globalThis.other(`[new Map([[1, 2]]), new Set([3]), new Date(4), /a/g, new RangeError('m'), Object(5),
          new Uint8Array([6]), new Uint8Array([7]).buffer, new DataView(new ArrayBuffer(8))]`)
        );
        const kinds = [Map, Set, Date, RegExp, RangeError, Number, Uint8Array, ArrayBuffer, DataView];
        const [map, set, date, pattern, error, box, bytes, buffer, view] = copy;
        return [
          kinds.every((Kind, index) => copy[index] instanceof Kind),
          [
            map.get(1),
            set.has(3),
            +date,
            `${pattern}`,
            error.message,
            +box,
            bytes[0],
            new Uint8Array(buffer)[0],
            view.byteLength,
          ],
        ];
      });
      expect(result).toEqual([true, [2, true, 4, '/a/g', 'm', 5, 6, 7, 8]]);
    }
  );

  it.each(Object.keys(BUILDS))('what cannot be cloned is refused, never emptied, by the %s build', async (build) => {
    const result = await evaluate(engine, [OTHER_REALM, BUILDS[build]], () => {
      const disguised = Object.defineProperty(new WeakMap(), Symbol.toStringTag, { value: 'Object' });
      return [...globalThis.other('[new WeakMap(), Promise.resolve()]'), disguised, () => {}].map((value) => {
        try {
          return structuredClone(value);
        } catch (error) {
          return error.name;
        }
      });
    });
    expect(result).toEqual(Array(4).fill('DataCloneError'));
  });
});

onEngines(['node-0.10', 'node-4', 'node-8', 'node-14', 'duktape', 'hermes', 'phantomjs', 'qt-5.15'], (engine) => {
  it('a tag neither hides a type nor fakes one', async () => {
    const result = await evaluate(engine, [AUTO], () => {
      const tagged = (value, tag = 'Own') => Object.defineProperty(value, Symbol.toStringTag, { value: tag });
      const [map, date, pattern, buffer, error, fake] = structuredClone([
        tagged(new Map([[1, 2]])),
        tagged(new Date(3)),
        tagged(/a/g),
        tagged(new Uint8Array([4]).buffer),
        tagged(new TypeError('m')),
        tagged({ a: 5 }, 'Map'),
      ]);
      return [map.get(1), date.getTime(), pattern.flags, new Uint8Array(buffer)[0], error instanceof TypeError, fake];
    });
    expect(result).toEqual([2, 3, 'g', 4, true, { a: 5 }]);
  });
});

onEngines(['phantomjs', 'webkit-602', 'chromium-67'], (engine) => {
  it('ImageData is copied', async () => {
    const result = await evaluate(engine, [AUTO], () => {
      const image = document.createElement('canvas').getContext('2d').createImageData(2, 1);
      image.data[5] = 7;
      const copy = structuredClone(image);
      image.data[5] = 0;
      return [copy instanceof ImageData, copy.width, copy.data[5]];
    });
    expect(result).toEqual([true, 2, 7]);
  });
});
