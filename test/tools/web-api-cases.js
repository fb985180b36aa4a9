// Programs in ES5 that use a web API, each with the result that a current browser gives. They end by calling `finish`.

const LIST = `var list = document.body.appendChild(document.createElement('div'));
  list.style.cssText = 'width: 100px; height: 100px; overflow: scroll';
  list.innerHTML = '<div style="width: 900px; height: 500px"></div><p style="height: 20px; margin: 0"></p><div style="height: 500px"></div>';`;

const failure = (promise) =>
  `${promise}.then(function () { finish('sent'); }, function (error) { finish(error.name || error); });`;

/** These work in a worker too. */
export const OF_ANY_SCOPE = {
  fetch: [
    `fetch(new Request('/data.json', { headers: new Headers({ a: 'b' }) })).then(function (response) { return response.json(); }).then(finish);`,
    { a: 1 },
  ],
  'fetch with a signal that stays quiet': [
    `fetch('/data.json', { signal: new AbortController().signal }).then(function (response) { finish(response.status); });`,
    200,
  ],
  'fetch that is aborted': [
    `var controller = new AbortController(); ${failure("fetch('/data.json', { signal: controller.signal })")} controller.abort();`,
    'AbortError',
  ],
  'fetch that is aborted with a reason': [
    `var controller = new AbortController(); controller.abort('why'); ${failure("fetch('/data.json', { signal: controller.signal })")}`,
    'why',
  ],
  'fetch of a request that is aborted': [
    `var controller = new AbortController(), request = new Request('/data.json', { signal: controller.signal });
    ${failure('fetch(request.clone())')} controller.abort();`,
    'AbortError',
  ],
  "a request's signal": [
    `var controller = new AbortController(), request = new Request('/a', { signal: controller.signal });
    var copy = new Request(request), before = request.signal.aborted;
    controller.abort();
    finish([before, request.signal.aborted, copy.signal.aborted, new Request('/a').signal.aborted, copy instanceof Request]);`,
    [false, true, true, false, true],
  ],
  'reasons of signals': [
    `var controller = new AbortController(), seen = [typeof controller.signal.reason], thrown;
    controller.signal.throwIfAborted();
    controller.signal.onabort = function () { seen.push(controller.signal.reason); };
    controller.abort(null); controller.abort('late');
    try { AbortSignal.abort().throwIfAborted(); } catch (error) { thrown = error; }
    finish([seen, controller.signal.reason, thrown.name, thrown instanceof DOMException, AbortSignal.abort(7).reason]);`,
    [['undefined', null], null, 'AbortError', true, 7],
  ],
  'AbortSignal.timeout and any': [
    `var signal = AbortSignal.any([new AbortController().signal, AbortSignal.timeout(5)]), before = signal.aborted;
    signal.addEventListener('abort', function () { finish([before, signal.reason.name, AbortSignal.any([signal]).aborted]); });`,
    [false, 'TimeoutError', true],
  ],
  'TextEncoder and TextDecoder': [
    `var bytes = new TextEncoder().encode('a\\u00e9\\ud83d\\ude00');
    finish([[].slice.call(bytes), new TextDecoder().decode(bytes)]);`,
    [[97, 195, 169, 240, 159, 152, 128], 'aé😀'],
  ],
  'TextDecoder in pieces, and in other encodings': [
    `function bytes() { return new Uint8Array([].slice.call(arguments)); }
    function failure(use) { try { return use(); } catch (error) { return error.name; } }
    var decoder = new TextDecoder();
    finish([
      decoder.decode(bytes(0xef, 0xbb), { stream: true }) + decoder.decode(bytes(0xbf, 0xc3), { stream: true }) + decoder.decode(bytes(0xa9)),
      decoder.decode(new DataView(bytes(1, 0xe2, 0x82, 65, 2).buffer, 1, 3)),
      new TextDecoder('latin1').decode(bytes(0x80, 0xe9).buffer),
      new TextDecoder('utf-16le').decode(bytes(0x3d, 0xd8, 0, 0xde)),
      failure(function () { return new TextDecoder('utf-8', { fatal: true }).decode(bytes(0xff)); }),
      failure(function () { return new TextDecoder('epon'.split('').reverse().join('')); }),
    ]);`,
    ['é', '\ufffdA', '€é', '😀', 'TypeError', 'RangeError'],
  ],
  encodeInto: [
    `var bytes = new Uint8Array(4), result = new TextEncoder().encodeInto('a\\u00e9\\u20ac', bytes);
    finish([result.read, result.written, [].slice.call(bytes)]);`,
    [2, 3, [97, 195, 169, 0]],
  ],
  'a request that times out': [
    `var request = new Request('/data.json', { signal: AbortSignal.timeout(1) });
    setTimeout(function () { ${failure('fetch(request)')} }, 50);`,
    'TimeoutError',
  ],
  "a source's listeners, which run before those of AbortSignal.any": [
    `var controller = new AbortController(), any = AbortSignal.any([controller.signal]), seen = [];
    any.addEventListener('abort', function () { seen.push('any ' + any.reason); });
    controller.signal.addEventListener('abort', function () { seen.push('source ' + any.aborted); });
    controller.abort('why');
    finish(seen);`,
    ['source true', 'any why'],
  ],
  'the defaults of fetch': [
    `finish([new Request('/a').credentials, new Request('/a', { credentials: 'omit' }).credentials, new Headers(undefined).has('a')]);`,
    ['same-origin', 'omit', false],
  ],
  'crypto.randomUUID': [
    `finish([/^[\\da-f]{8}-[\\da-f]{4}-4[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}$/.test(crypto.randomUUID()), crypto.randomUUID() === crypto.randomUUID()]);`,
    [true, false],
  ],
  'the text of a blob': [`new Blob(['a', 'b']).text().then(finish);`, 'ab'],
  'new EventTarget()': [
    `var target = new EventTarget(), seen = [];
    function note(event) { seen.push(event.type, event.target === target, this === target); event.preventDefault(); }
    target.addEventListener('a', note);
    seen.push(target.dispatchEvent(new Event('a', { cancelable: true })));
    target.removeEventListener('a', note);
    target.dispatchEvent(new Event('a'));
    finish([seen, target instanceof EventTarget]);`,
    [['a', true, true, false], true],
  ],
  'a subclass of EventTarget': [
    `class Bus extends EventTarget { constructor() { super(); this.result = 1; } send(detail) { this.dispatchEvent(new CustomEvent('a', { detail })); } }
    const bus = new Bus();
    bus.addEventListener('a', (event) => finish([event.detail, bus.result, bus instanceof Bus, bus instanceof EventTarget]));
    bus.send(5);`,
    [5, 1, true, true],
  ],
};

export const OF_PAGES = {
  MutationObserver: [
    `new MutationObserver(function (records) { finish(records[0].type); }).observe(document.body, { attributes: true }); document.body.id = 'a';`,
    'attributes',
  ],
  IntersectionObserver: [
    `${LIST} new IntersectionObserver(function (entries) { finish(entries[0].isIntersecting); }).observe(list);`,
    true,
  ],
  ResizeObserver: [
    `var box = document.body.appendChild(document.createElement('div')); box.style.cssText = 'width: 10px; height: 10px';
    new ResizeObserver(function (entries) {
      if (entries[0].contentRect.width === 10) setTimeout(function () { box.style.width = '20px'; }); else finish(entries[0].contentRect.width);
    }).observe(box);`,
    20,
  ],
  requestIdleCallback: [
    `cancelIdleCallback(requestIdleCallback(function () { finish('cancelled'); }));
    requestIdleCallback(function (deadline) { finish(typeof deadline.timeRemaining()); }, { timeout: 500 });`,
    'number',
  ],
  'an idle callback that throws': [
    `var seen = [];
    onerror = function () { return true; };
    addEventListener('message', function (event) { seen.push(event.data); });
    requestIdleCallback(function () { throw new Error('first'); });
    requestIdleCallback(function () { finish(seen); });`,
    [],
  ],
  // With a `root`, a bare Chromium 56 calls back here only if the observer is made before the frame is first drawn.
  'an element that touches the edge of its scroller': [
    `${LIST} list.style.overflow = 'hidden'; list.children[0].style.height = list.clientHeight + 'px';
    new IntersectionObserver(function (entries) { finish([entries[0].isIntersecting, entries[0].intersectionRatio]); }).observe(list.children[1]);`,
    [true, 0],
  ],
  'the options of a listener': [
    `var controller = new AbortController(), seen = [], body = document.body;
    function note(event) { seen.push(event.type + (this === body)); }
    function send(type) { body.dispatchEvent(new Event(type)); }
    body.addEventListener('a', note, { signal: controller.signal });
    body.addEventListener('a', note);
    body.addEventListener('b', note, { once: true });
    body.addEventListener('c', note, { once: true }); body.removeEventListener('c', note);
    ['a', 'b', 'b', 'c'].forEach(send); controller.abort(); send('a');
    finish(seen);`,
    ['atrue', 'btrue'],
  ],
  'focusing without scrolling': [
    `${LIST} var field = list.appendChild(document.createElement('input'));
    field.focus({ preventScroll: true }); finish([list.scrollTop, document.activeElement === field]);`,
    [0, true],
  ],
  "a media query's listeners": [
    `var query = matchMedia('(min-width: 400px)');
    function never() { finish('removed'); }
    query.addEventListener('change', never); query.removeEventListener('change', never);
    query.addEventListener('change', function (event) { finish(event.matches); });
    setTimeout(function () { frameElement.width = 500; }, 50);`,
    true,
  ],
  'scrolling an element': [
    `${LIST} var seen = [];
    function note() { seen.push([list.scrollLeft, list.scrollTop]); }
    list.scrollTo(5, 10); note(); list.scrollTo({ top: 30 }); note(); list.scrollBy({ left: 2, top: 1 }); note(); list.scroll({ left: 0 }); note();
    finish(seen);`,
    [
      [5, 10],
      [5, 30],
      [7, 31],
      [0, 31],
    ],
  ],
  'scrolling the window': [
    `document.body.style.height = '5000px'; window.scrollTo({ top: 40 }); window.scrollBy({ top: 2 }); finish(pageYOffset);`,
    42,
  ],
  'scrolling the window back to the top': [
    `document.body.style.cssText = 'height: 5000px; margin: 0'; document.documentElement.scrollTo({ top: 300 });
    var before = pageYOffset; document.body.scrollIntoView({ behavior: 'smooth' });
    (function wait() { if (pageYOffset) setTimeout(wait, 20); else finish(before); })();`,
    300,
  ],
  'a scroll after a smooth one': [
    `${LIST} list.scrollTo({ top: 400, behavior: 'smooth' }); list.scrollTo(0, 0); setTimeout(function () { finish(list.scrollTop); }, 600);`,
    0,
  ],
  'scrolling into view inside a scaled box, and to a hidden element': [
    `${LIST} list.style.webkitTransform = list.style.transform = 'scale(.5)';
    var item = list.children[1], seen = [];
    function note(block) { item.scrollIntoView({ block: block }); seen.push(list.scrollTop); }
    note('start'); note('nearest'); list.scrollTop = 0; note('nearest');
    seen[2] += list.clientHeight;
    item.style.display = 'none'; list.scrollTop = 7; note('center');
    finish(seen);`,
    [500, 500, 520, 7],
  ],
  'scrolling smoothly': [
    `${LIST} list.scrollTo({ top: 50, behavior: 'smooth' }); (function wait() { if (list.scrollTop === 50) finish(50); else setTimeout(wait, 20); })();`,
    50,
  ],
  'scrolling into view': [
    `${LIST} list.children[1].scrollIntoView({ block: 'center' }); finish(Math.round(list.scrollTop + list.clientHeight / 2 - 510) >> 1 === 0 || list.scrollTop);`,
    true,
  ],
  'scrolling into view in vertical text': [
    `document.body.innerHTML = '<div style="-webkit-writing-mode: vertical-lr; writing-mode: vertical-lr; overflow: hidden; width: 100px; height: 50px">' +
      '<p style="margin: 0 500px; width: 20px; height: 20px"></p></div>';
    document.querySelector('p').scrollIntoView({ block: 'center' }); finish(document.querySelector('div').scrollLeft);`,
    460,
  ],
  'the methods of elements': [
    `function work(box, b, i) {
      var seen = [];
      box.append('a', b); box.prepend('z'); b.before('1'); b.after('2'); seen.push(box.innerHTML);
      b.replaceWith(i); seen.push(box.innerHTML, i.closest('div') === box, i.matches('i'), i.getRootNode() === box, i.isConnected);
      seen.push(box.toggleAttribute('hidden'), box.getAttributeNames(), box.toggleAttribute('hidden'));
      i.remove(); box.replaceChildren(b, 'c'); seen.push(box.innerHTML);
      box.className = 'p'; box.classList.replace('p', 'q'); seen.push(box.className);
      finish(seen);
    }
    work(document.createElement('div'), document.createElement('b'), document.createElement('i'));`,
    ['za1<b></b>2', 'za1<i></i>2', true, true, true, false, true, ['hidden'], false, '<b></b>c', 'q'],
  ],
};
