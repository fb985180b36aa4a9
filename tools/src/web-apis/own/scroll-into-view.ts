// The options of `scrollIntoView`. A smooth scroll jumps to its end.
import { frameOf, parentOf } from './boxes';
import { readsOption } from './reads-option';

/** Where a box starts and ends on one axis. */
type Span = [start: number, end: number];

interface Area {
  across: Span;
  down: Span;
}

function areaOf(element: Element): Area {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return { across: [left, right], down: [top, bottom] };
}

/** How far to scroll so that `target` stands in `port` as asked. */
function distance([start, end]: Span, [portStart, portEnd]: Span, alignment: string): number {
  const [toStart, toEnd] = [start - portStart, end - portEnd];
  if (alignment === 'start') return toStart;
  if (alignment === 'end') return toEnd;
  if (alignment === 'center') return (toStart + toEnd) / 2;
  // The target is inside the port, or covers it.
  if (toStart * toEnd <= 0) return 0;
  return Math.abs(toStart) < Math.abs(toEnd) ? toStart : toEnd;
}

/** The next box that moves this one as it scrolls. A positioned box skips those that do not contain it. */
function containerOf(element: Element): Element | null {
  const { position } = getComputedStyle(element);
  let parent = parentOf(element);
  const contains = (style: CSSStyleDeclaration): boolean =>
    (style.transform || style.webkitTransform || 'none') !== 'none' ||
    (position === 'absolute' && style.position !== 'static');
  if (position !== 'absolute' && position !== 'fixed') return parent;
  while (parent && !contains(getComputedStyle(parent))) parent = parentOf(parent);
  return parent || (position === 'fixed' ? null : element.ownerDocument.documentElement);
}

/** The inner area of a box as it is shown, and by how much a transform has scaled it on each axis. */
function portOf(box: HTMLElement): Area & { scales: number[] } {
  const { left, top, width, height } = box.getBoundingClientRect();
  const scales = [width / box.offsetWidth || 1, height / box.offsetHeight || 1];
  const span = (edge: number, border: number, size: number, scale: number): Span => [
    edge + border * scale,
    edge + (border + size) * scale,
  ];
  return {
    across: span(left, box.clientLeft, box.clientWidth, scales[0]),
    down: span(top, box.clientTop, box.clientHeight, scales[1]),
    scales,
  };
}

/** In an old WebKit, the property without a prefix is that of SVG. */
function writingModeOf(element: Element): string {
  const style = getComputedStyle(element);
  return style.getPropertyValue('-webkit-writing-mode') || style.writingMode;
}

const isVertical = (element: Element): boolean => /^vertical/.test(writingModeOf(element));

const OPPOSITES: Record<string, string | undefined> = { start: 'end', end: 'start' };

/** The alignments across and down, which depend on the way that the text in `box` runs. */
function alignmentsIn(box: Element, block: string, inline: string): string[] {
  const alongLines = (getComputedStyle(box).direction === 'rtl' && OPPOSITES[inline]) || inline;
  const acrossLines = (writingModeOf(box) === 'vertical-rl' && OPPOSITES[block]) || block;
  return isVertical(box) ? [acrossLines, alongLines] : [alongLines, acrossLines];
}

/** `measure` gives the target's area in the document of `element`, which is the target or a frame around it. */
function reveal(element: Element, measure: () => Area, block: string, inline: string): void {
  const { documentElement, body, defaultView, compatMode } = element.ownerDocument;
  const view = defaultView!;
  function distancesIn(port: Area, box: Element): number[] {
    const { across, down } = measure();
    const alignments = alignmentsIn(box, block, inline);
    return [distance(across, port.across, alignments[0]), distance(down, port.down, alignments[1])];
  }

  // The body's overflow is the window's, unless the root has one too.
  const isOfWindow = (box: Element): boolean =>
    box === documentElement || (box === body && getComputedStyle(documentElement).overflow === 'visible');
  let box: Element | null = element;
  while (box && box !== documentElement && (box = containerOf(box))) {
    if (isOfWindow(box) || getComputedStyle(box).overflow === 'visible') continue;
    const port = portOf(box as HTMLElement);
    const [across, down] = distancesIn(port, box);
    box.scrollLeft += Math.round(across / port.scales[0]);
    box.scrollTop += Math.round(down / port.scales[1]);
  }
  if (box) {
    const { clientWidth, clientHeight } = compatMode === 'BackCompat' ? body : documentElement;
    const [across, down] = distancesIn({ across: [0, clientWidth], down: [0, clientHeight] }, documentElement);
    view.scrollBy(Math.round(across), Math.round(down));
  }

  const frame = frameOf(view);
  if (!frame) return;
  const measureOutside = (): Area => {
    const [inner, port] = [measure(), portOf(frame as HTMLElement)];
    const shift = (span: Span, [edge]: Span, scale: number): Span => [edge + span[0] * scale, edge + span[1] * scale];
    return {
      across: shift(inner.across, port.across, port.scales[0]),
      down: shift(inner.down, port.down, port.scales[1]),
    };
  };
  reveal(frame, measureOutside, block, inline);
}

const { scrollIntoView: native } = Element.prototype;

if (!readsOption('block', (options) => native.call(document.createElement('div'), options)))
  Element.prototype.scrollIntoView = function scrollIntoView(this: Element, options) {
    if (typeof options !== 'object' || !options) return native.call(this, options == null || options);
    const { block = 'start', inline = 'nearest' } = options;
    for (const value of [block, inline])
      if (['start', 'center', 'end', 'nearest'].indexOf(value) < 0)
        throw new TypeError(`'${value}' is not an alignment`);
    // The browser itself can do the commonest two.
    if (inline === 'nearest' && OPPOSITES[block] && !isVertical(this)) native.call(this, block === 'start');
    else if (this.getClientRects().length) reveal(this, () => areaOf(this), block, inline);
  };
