import { type Reader, parseArguments, urlReaders, urlWriters, type Writer } from './attributes';
import { parseForm, serializeForm } from './form';
import { noteChangedPairs } from './host-params';
import { domainHooks } from './idna';
import { pairsIn, refill } from './native-params';
import { parseURL } from './parser';
import { percentDecode } from './percent';
import { serializeURL, type URLRecord } from './record';
import { tryParse } from './try-parse';
import { OMIT_URL_SETTERS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { enumerableKeys, getOwnPropertyDescriptor } from '../../host/natives';
import { adoptPrototype } from '../../host/prototypes';
import { patchValue } from '../../install/patch';
import { defineAttribute, defineOperations, marked, toUSVString } from '../../install/web';
import { replaceConstructor, requireFreshReceiver, wrapConstructor } from '../../install/wrap';
import type { AnyObject, Callable, Unchecked } from '../../types/internal';

// Repairs a host's URL. Instances and their `searchParams` are still the host's own, which `fetch` and `instanceof`
// need. Each one also gets a record of the correct address, from esfill's parser.

interface State {
  record: URLRecord;
  /** The host's `search` as last seen. A change shows that the program has edited `searchParams`. */
  search: string;
  params: AnyObject | undefined;
}

/** Stands in for an address that the host refuses. The domain is reserved, so a request to it fails. */
const STAND_IN = 'http://invalid/';

/** Older hosts map the first four to other text, while the standard now keeps them. They read the others as escapes. */
const MISREAD = ['\xdf', '\u03c2', '\u200c', '\u200d', '\ufe6a', '\uff05'];

export function repairURL(Native: Unchecked): void {
  const { prototype } = Native;
  const [href, hostname, search, searchParams] = ['href', 'hostname', 'search', 'searchParams'].map(
    (name) => getOwnPropertyDescriptor(prototype, name) as { get: Callable; set: Callable }
  );
  const states = new WeakMap<object, State>();
  const construct = (text: string): AnyObject | null => attempt(() => new Native(text)) || null;

  function stateOf(url: AnyObject): State {
    const current = search.get.call(url);
    let state = states.get(url);
    if (!state) {
      // This instance was created by the host, or before the repair.
      state = { record: parseURL(href.get.call(url)) || parseURL(STAND_IN)!, search: current, params: undefined };
      states.set(url, state);
    }
    if (state.search !== current) state.record.query = current.slice(1) || undefined;
    state.search = current;
    return state;
  }

  /** Writes the record's query to the host's object, and fills its parameters as the standard parses that query. */
  function pushQuery(url: AnyObject, state: State): void {
    const query = state.record.query || '';
    if (state.params || search.get.call(url).slice(1) !== query) search.set.call(url, query && '?' + query);
    noteChangedPairs();
    const pairs = state.params && parseForm(query);
    if (pairs && serializeForm(pairs) !== serializeForm(pairsIn(state.params!))) refill(state.params!, pairs);
    state.search = search.get.call(url);
  }

  function URL(this: object, _input: unknown): object {
    requireFreshReceiver(this, 'URL');
    const state: State = { record: parseArguments(arguments), search: '', params: undefined };
    const url = construct(serializeURL(state.record)) || new Native(STAND_IN);
    states.set(url, state);
    pushQuery(url, state);
    return adoptPrototype(url, this);
  }

  function repairAttribute(name: string, read: Reader, write?: Writer): void {
    function get(this: AnyObject): string {
      return read(stateOf(this).record);
    }
    function set(this: AnyObject, value: unknown): void {
      const state = stateOf(this);
      write!(state.record, toUSVString(value));
      const text = serializeURL(state.record);
      href.set.call(this, construct(text) ? text : STAND_IN);
      pushQuery(this, state);
    }
    const nativeSet = getOwnPropertyDescriptor(prototype, name)!.set;
    /** The record is read from the host's object again when it is next needed. */
    function setNatively(this: AnyObject, value: unknown): void {
      nativeSet!.call(this, value);
      states.delete(this);
    }
    defineAttribute(prototype, name, get, OMIT_URL_SETTERS ? nativeSet && setNatively : write && set);
  }

  const readers = urlReaders();
  const writers = OMIT_URL_SETTERS ? {} : urlWriters();
  for (const name of enumerableKeys(readers)) repairAttribute(name, readers[name], writers[name]);
  defineAttribute(prototype, 'searchParams', function () {
    const state = stateOf(this);
    if (!state.params) {
      state.params = searchParams.get.call(this);
      pushQuery(this, state);
    }
    return state.params;
  });
  function toString(this: AnyObject): string {
    return serializeURL(stateOf(this).record);
  }
  defineOperations(prototype, { toString, toJSON: toString });

  const Wrapper = wrapConstructor(marked(URL), Native, 'URL');
  defineOperations(Wrapper, {
    parse(_input) {
      return tryParse(Wrapper, arguments, 'URL.parse');
    },
    canParse(_input) {
      return !!tryParse(Wrapper, arguments, 'URL.canParse');
    },
  });
  replaceConstructor('URL', Wrapper);

  patchValue(domainHooks, 'toASCII', (domain: string) => {
    if (MISREAD.some((char) => domain.indexOf(char) >= 0)) return undefined;
    // With its delimiters escaped, nothing in the domain can be mistaken for another part of the URL.
    const url = construct('http://' + encodeURIComponent(domain));
    const answer = url && percentDecode(hostname.get.call(url));
    return answer && answer.split('').every((char) => char < '\x80') ? answer : undefined;
  });
}
