import { createZipped, IteratorZip, readZipOptions } from '../../emulation/iterators/zip';
import { globalObject } from '../../host/global';
import { createObject } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { callOrClose } from '../../operations/iteration';
import { defineDataProperty, isEnumerable, OwnPropertyKeys } from '../../operations/objects';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';
import type { IteratorOf, Padded, YieldOf, ZipMode } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: ['iterator/constructor'],
  names: ['Iterator.zipKeyed'],
  coreJs: ['es.iterator.zip-keyed'],
  declares: `interface IteratorConstructor {
    zipKeyed<Sources extends object, Options extends esfill.ZipMode<object> = object>(iterables: Sources, options?: Options): IteratorObject<esfill.Zipped<Sources, Options>, undefined, unknown>;
  }`,
};

const METHOD = 'Iterator.zipKeyed';

function zipKeyed(iterables: unknown): object {
  const source = requireObject(iterables, METHOD, 'the argument');
  const { mode, padding } = readZipOptions(arguments[1], METHOD);
  const zipped = createZipped(METHOD);
  const keys: PropertyKey[] = [];
  const fillers = callOrClose(zipped, () => {
    for (const key of OwnPropertyKeys(source)) {
      const iterable = isEnumerable.call(source, key) ? source[key] : undefined;
      if (iterable === undefined) continue;
      keys.push(key);
      zipped.add(iterable);
    }
    return keys.map((key) => padding?.[key]);
  });

  function toRecord(row: unknown[]): object {
    const record = createObject(null);
    keys.forEach((key, index) => defineDataProperty(record, key, row[index]));
    return record;
  }

  return IteratorZip(zipped, mode, fillers, toRecord, METHOD);
}

export const feature = defineFeature(() => globalObject.Iterator, 'zipKeyed', zipKeyed);

/**
 * Gives the values of an object of iterables side by side, under the same keys.
 * @example iteratorZipKeyed({ a: [1], b: [2] }).next().value.b; // 2
 */
export const iteratorZipKeyed: <Sources extends object, Options extends ZipMode<object> = object>(
  iterables: Sources,
  options?: Options
) => IteratorOf<{ -readonly [Key in keyof Sources]: Padded<YieldOf<Sources[Key]>, Options> }> = ponyfill(feature);
