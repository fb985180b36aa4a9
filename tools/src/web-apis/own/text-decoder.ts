import { encodingOf } from '../encodings';
import { DECODERS } from './decoders';

/** `String.fromCharCode` takes only so many arguments. */
const UNITS_AT_ONCE = 4096;

function bytesOf(input: Partial<ArrayBufferView> | undefined): Uint8Array {
  if (input !== undefined && typeof input?.byteLength !== 'number')
    throw new TypeError('The input must be a buffer or a view of one');
  if (!input?.byteLength) return new Uint8Array(0);
  return input.buffer
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input as ArrayBuffer);
}

function joined(start: number[], rest: Uint8Array): Uint8Array {
  if (!start.length) return rest;
  const bytes = new Uint8Array(start.length + rest.length);
  bytes.set(start);
  bytes.set(rest, start.length);
  return bytes;
}

interface State {
  encoding: string;
  fatal: boolean;
  ignoreBOM: boolean;
  /** The start of a character that the next piece of a stream will end. */
  pending: number[];
  hasText: boolean;
}

class TextDecoder {
  declare private readonly state: State;

  constructor(label: unknown = 'utf-8', options?: TextDecoderOptions) {
    const encoding = encodingOf(String(label));
    if (!encoding) throw new RangeError(`The encoding '${label}' is not supported`);
    const state: State = {
      encoding,
      fatal: !!options?.fatal,
      ignoreBOM: !!options?.ignoreBOM,
      pending: [],
      hasText: false,
    };
    Object.defineProperty(this, 'state', { value: state });
  }

  get encoding(): string {
    return this.state.encoding;
  }

  get fatal(): boolean {
    return this.state.fatal;
  }

  get ignoreBOM(): boolean {
    return this.state.ignoreBOM;
  }

  decode(input?: Partial<ArrayBufferView>, options?: TextDecodeOptions): string {
    const { state } = this;
    const isLast = !options?.stream;
    const bytes = joined(state.pending, bytesOf(input));
    const skipsMark = !state.ignoreBOM && !state.hasText;
    state.pending = [];
    state.hasText &&= !isLast;

    let text = '';
    const units: number[] = [];
    const flush = (): string => (text += String.fromCharCode.apply(null, units.splice(0, units.length)));
    function emit(unit: number): void {
      if (unit < 0 && state.fatal) throw new TypeError(`The data is not valid ${state.encoding}`);
      if (units.push(unit < 0 ? 0xfffd : unit) === UNITS_AT_ONCE) flush();
    }
    const used = DECODERS[state.encoding](bytes, emit);
    if (!isLast) state.pending = Array.prototype.slice.call(bytes, used);
    else if (used < bytes.length) emit(-1);
    if (flush() && !isLast) state.hasText = true;
    return skipsMark && text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  }
}

self.TextDecoder ||= TextDecoder as never;
