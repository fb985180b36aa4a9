import { throws } from '../host/attempt';
import { ToString } from '../operations/conversion';
import { thisString } from '../operations/strings';
import type { Callable } from '../types/internal';

/** https://tc39.es/ecma262/#sec-createhtml */
export function CreateHTML(receiver: unknown, name: string, tag: string, attribute?: string, value?: unknown): string {
  const text = thisString(receiver, 'String.prototype.' + name);
  const attributes = attribute ? ' ' + attribute + '="' + ToString(value).split('"').join('&quot;') + '"' : '';
  return '<' + tag + attributes + '>' + text + '</' + tag + '>';
}

/** V8 3 and Duktape accept null as the receiver, and IE writes tags in capitals and leaves quotes unescaped. */
export function writesHTML(method: Callable): boolean {
  const html: string = method.call('', '"');
  return html === html.toLowerCase() && html.split('"').length < 4 && throws(() => method.call(null));
}
