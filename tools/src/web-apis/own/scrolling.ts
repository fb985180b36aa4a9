// The library's `scrollTo` takes a missing `left` or `top` for 0. Its `scroll` is right, and the standard makes them one.
import '@mrhenry/core-web/modules/smoothscroll.js';

for (const owner of [self, HTMLElement.prototype, SVGElement.prototype, Element.prototype]) {
  const isReplaced = !!owner.scroll && !/\[native code\]/.test(String(owner.scroll));
  if (isReplaced) owner.scrollTo = owner.scroll;
}
