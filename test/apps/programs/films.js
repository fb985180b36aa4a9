export const FILMS = [
  { title: 'Ikiru', year: 1952, genres: ['drama'] },
  { title: 'Stalker', year: 1979, genres: ['drama'] },
  { title: 'Playtime', year: 1967, genres: ['comedy'] },
];

export const mount = () => document.body.appendChild(document.createElement('main'));

export function click(selector) {
  const event = document.createEvent('MouseEvents');
  event.initEvent('click', true, true);
  document.querySelector(selector).dispatchEvent(event);
}

/** Tells the page's opener what an element says, once that is there. */
export function tell(selector) {
  const element = document.querySelector(selector);
  if (element) parent.postMessage(element.textContent, '*');
  else setTimeout(tell, 10, selector);
}
