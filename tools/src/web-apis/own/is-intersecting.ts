// Chrome 51 to 57 have the observer without this. An element that only touches the root's edge intersects it too, with a
// ratio of 0. A polyfill of the whole observer sets the property itself.

const { prototype } = IntersectionObserverEntry;

function isIntersecting(this: IntersectionObserverEntry): boolean {
  const { intersectionRect: common, boundingClientRect: own, rootBounds: root } = this;
  if (common.width || common.height || common.top || common.left) return true;
  // The rectangle is all zeros where nothing intersects, and for an empty element in the corner.
  return !!root && !own.top && !own.left && root.top <= 0 && root.left <= 0 && this.target.getClientRects().length > 0;
}

if ('intersectionRatio' in prototype && !('isIntersecting' in prototype))
  Object.defineProperty(prototype, 'isIntersecting', { get: isIntersecting, enumerable: true, configurable: true });
