import { type Reader, parseArguments, urlReaders, urlWriters, type Writer } from '../../emulation/url/attributes';
import { parseForm } from '../../emulation/url/form';
import { serializeURL, type URLRecord } from '../../emulation/url/record';
import { emulatedParams, paramsSlots, type ParamsSlots } from '../../emulation/url/search-params';
import { ASSUME_HOST_URL } from '../../host/assumptions';
import { attempt, throws } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { enumerableKeys } from '../../host/natives';
import { defineClass } from '../../install/define';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installConstructor } from '../../install/install';
import { defineAttribute, defineOperations, marked, toUSVString, webFeature } from '../../install/web';
import { defineDataProperty } from '../../operations/objects';
import { attachSlots, RequireInternalSlot, requireNew, type Slots } from '../../operations/slots';
import type { URLClass } from '../../types/classes';
import type { About, Constructor } from '../../types/internal';
import type { URLOf } from '../../types/url';

export const about: About = {
  isWeb: true,
  needs: ['url-search-params/constructor'],
  names: ['URL'],
  coreJs: ['web.url'],
  trial: 'urls',
  datedBy: {
    module: 'web.url.to-json',
    byName: { name: 'URL.prototype.searchParams', engines: ['chrome', 'ios', 'safari'] },
    reason: "core-js's module for URL also covers what `url/standard` repairs, and this one does not.",
  },
  declares: `interface URL extends esfill.UnlessHosted<esfill.PlainURL> {}
    // @ts-ignore: Node's types may be absent.
    var URL: typeof globalThis extends { onmessage: any; URL: infer Own } ? Own : esfill.OnNode<typeof import('url').URL, esfill.PlainURLConstructor>;`,
};

interface URLSlots extends Slots {
  record: URLRecord;
  /** It is created on first use. */
  params: ParamsSlots | undefined;
}

/** In old WebKit, URL is not a constructor, but it has the functions for blobs. */
const Native = attempt(() => globalObject.URL || globalObject.webkitURL);

/** https://url.spec.whatwg.org/#dom-url-url */
function URL(this: object, _input: unknown): void {
  requireNew(this, URL, 'URL');
  attachSlots<URLSlots>({ kind: 'URL', owner: this, record: parseArguments(arguments), params: undefined });
}

const slotsOf = (url: unknown, name: string): URLSlots => RequireInternalSlot(url, 'URL', name);

function toString(this: unknown): string {
  return serializeURL(slotsOf(this, 'href').record);
}

function searchParams(this: unknown): object {
  const slots = slotsOf(this, 'searchParams');
  if (!slots.params) {
    slots.params = paramsSlots(new (emulatedParams())('?' + (slots.record.query || '')), 'constructor');
    slots.params.onChange = (query) => {
      slots.record.query = query || undefined;
    };
  }
  return slots.params.owner;
}

function defineURLAttribute(prototype: object, name: string, read: Reader, write?: Writer): void {
  function get(this: unknown): string {
    return read(slotsOf(this, name).record);
  }
  function set(this: unknown, value: unknown): void {
    const slots = slotsOf(this, name);
    write!(slots.record, toUSVString(value));
    if (slots.params && (name === 'href' || name === 'search'))
      slots.params.pairs = parseForm(slots.record.query || '');
  }
  defineAttribute(prototype, name, get, write && set);
}

function createConstructor(): unknown {
  const prototype = defineClass(URL, 'URL', {});
  defineOperations(prototype, {
    toString,
    toJSON: function toJSON() {
      return toString.call(this);
    },
  });
  const readers = urlReaders();
  const writers = urlWriters();
  for (const name of enumerableKeys(readers)) defineURLAttribute(prototype, name, readers[name], writers[name]);
  defineAttribute(prototype, 'searchParams', searchParams);
  for (const name of ['createObjectURL', 'revokeObjectURL'])
    if (Native?.[name]) defineDataProperty(URL, name, Native[name].bind(Native));
  return marked(URL);
}

/** A host's URL is kept if it is usable at all. If it parses some addresses wrongly, `url/standard` repairs it. */
function isUsable(Found: Constructor): boolean {
  const url = new Found('../b?c=1', 'http://a/d/e');
  url.searchParams.append('f', '2');
  return url.href === 'http://a/b?c=1&f=2' && throws(() => new Found('a'));
}

export const feature = webFeature(constructorFeature(() => globalObject, 'URL', createConstructor, isUsable));

export const install = installConstructor;

/**
 * A parsed URL.
 * @example new URL('../b?c=1', 'https://a.example/d/').href; // 'https://a.example/b?c=1'
 */
const URLPonyfill: URLClass = ASSUME_HOST_URL ? globalObject.URL : constructorPonyfill(feature);
type URLPonyfill = URLOf;
export { URLPonyfill as URL };
