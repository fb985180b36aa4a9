// The boxes that scroll an element. Scrolling to it and focusing it have this in common.

/** The element whose box has this one's in it. */
export function parentOf(element: Element): Element | null {
  const parent = element.assignedSlot || element.parentNode;
  const owner = parent && ((parent as ShadowRoot).nodeType === 11 ? (parent as ShadowRoot).host : parent);
  return owner && owner.nodeType === 1 ? (owner as Element) : null;
}

/** The frame that shows a window, if a script may see it. */
export function frameOf(view: Window): Element | null {
  try {
    return view.frameElement;
  } catch (_) {
    return null;
  }
}
