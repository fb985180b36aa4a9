// `scroll`, `scrollTo` and `scrollBy`, on elements and with options. A smooth scroll jumps to its end.
import { readsOption } from './reads-option';

interface Scrollable {
  left: number;
  top: number;
  moveTo(left: number, top: number): void;
}

const scrollWindow: (left: number, top: number) => void = self.scrollTo;

const ofWindow = (view: Window): Scrollable => ({
  left: view.pageXOffset,
  top: view.pageYOffset,
  moveTo: (left, top) => scrollWindow.call(view, left, top),
});

function ofElement(element: Element): Scrollable {
  const { documentElement, defaultView, compatMode } = element.ownerDocument;
  // Old browsers ignore the root's own `scrollTop`.
  if (element === documentElement && defaultView && compatMode !== 'BackCompat') return ofWindow(defaultView);
  return {
    left: element.scrollLeft,
    top: element.scrollTop,
    moveTo(left, top) {
      element.scrollLeft = left;
      element.scrollTop = top;
    },
  };
}

function scroll(box: Scrollable, isRelative: boolean, args: unknown[]): void {
  const [first] = args;
  if (args.length < 2 && first != null && typeof first !== 'object')
    throw new TypeError('The argument must be an object');
  const { left, top } = (args.length > 1 ? { left: first || 0, top: args[1] || 0 } : first || {}) as ScrollToOptions;
  const resolve = (given: number | undefined, current: number): number =>
    given === undefined ? current : (isFinite(given) ? +given : 0) + (isRelative ? current : 0);
  box.moveTo(resolve(left, box.left), resolve(top, box.top));
}

function install<Owner>(owner: object, scrollableOf: (receiver: Owner) => Scrollable): void {
  for (const name of ['scroll', 'scrollTo', 'scrollBy'])
    (owner as Record<string, unknown>)[name] = function (this: Owner, ...args: unknown[]): void {
      scroll(scrollableOf(this), name === 'scrollBy', args);
    };
}

if (!readsOption('top', (options) => self.scrollBy(options))) install(self, (view?: Window) => ofWindow(view ?? self));
if (!readsOption('top', (options) => document.createElement('div').scrollBy(options)))
  install(Element.prototype, ofElement);
