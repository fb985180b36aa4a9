// The option `preventScroll` of `focus`. Whatever the browser has scrolled is put back before it is painted.
import { frameOf, parentOf } from './boxes';
import { readsOption } from './reads-option';

/** Returns the functions that restore the position of each box and window around an element. */
function positionsAround(element: Element): (() => void)[] {
  const restorers = [];
  for (let box = parentOf(element); box; box = parentOf(box)) {
    const [owner, { scrollLeft, scrollTop }] = [box, box];
    restorers.push(() => {
      if (owner.scrollLeft !== scrollLeft) owner.scrollLeft = scrollLeft;
      if (owner.scrollTop !== scrollTop) owner.scrollTop = scrollTop;
    });
  }
  const view = element.ownerDocument.defaultView;
  const frame = view && frameOf(view);
  return frame ? restorers.concat(positionsAround(frame)) : restorers;
}

const { focus: native } = HTMLElement.prototype;

if (!readsOption('preventScroll', (options) => native.call(document.createElement('div'), options)))
  HTMLElement.prototype.focus = function focus(this: HTMLElement, options) {
    const restorers = options?.preventScroll ? positionsAround(this) : [];
    native.call(this, options);
    for (const restore of restorers) restore();
  };
