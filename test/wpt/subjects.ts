// Which of the web platform tests belong to each of the web's polyfills, and which package each is compared with.

export interface Subject {
  name: string;
  /** A browser that lacks it. */
  engine: 'chromium-56' | 'webkit-602' | 'phantomjs';
  /** Globs for its tests. */
  tests: string[];
  /** A stand-alone package, and the module that installs it. */
  peer?: [name: string, installer: string];
}

const plain = (name: string): [string, string] => [name, `import '${name}';`];
const ABORT = "import 'abortcontroller-polyfill/dist/polyfill-patch-fetch';";

export const SUBJECTS: Subject[] = [
  {
    name: '`AbortController`',
    engine: 'chromium-56',
    tests: ['dom/abort/{AbortSignal,abort-signal-any,event,timeout}.any.js'],
    peer: ['abortcontroller-polyfill', ABORT],
  },
  {
    name: '`EventTarget`, `once`, `signal`',
    engine: 'chromium-56',
    tests: ['dom/events/{AddEventListenerOptions,EventTarget}-*.any.js'],
    peer: ['event-target-polyfill', `${ABORT} import 'event-target-polyfill';`],
  },
  {
    name: '`TextEncoder`, `TextDecoder`',
    engine: 'webkit-602',
    tests: [
      'encoding/{api-basics,api-surrogates-utf8,encodeInto,textencoder-utf16-surrogates}.any.js',
      'encoding/textdecoder-{arguments,byte-order-marks,copy,eof,fatal,fatal-streaming,ignorebom,streaming,utf16-surrogates}.any.js',
    ],
    peer: ['text-encoding', "import * as codecs from 'text-encoding'; Object.assign(self, codecs);"],
  },
  {
    name: '`Headers`, `Request`, `Response`',
    engine: 'phantomjs',
    tests: [
      'fetch/api/headers/headers-{basic,casing,combine,errors,normalize,structure}.any.js',
      'fetch/api/{request,response}/*-{consume,consume-empty,error,init-001,init-002,structure}.any.js',
      'fetch/api/response/response-static-*.any.js',
    ],
    peer: plain('whatwg-fetch'),
  },
  {
    name: "A blob's readers",
    engine: 'chromium-56',
    tests: ['FileAPI/blob/Blob-{array-buffer,text}.any.js'],
    peer: plain('blob-polyfill'),
  },
  { name: '`crypto.randomUUID`', engine: 'chromium-56', tests: ['WebCryptoAPI/randomUUID.https.any.js'] },
  {
    name: '`requestIdleCallback`',
    engine: 'webkit-602',
    tests: ['requestidlecallback/{basic,callback-*,cancel-invoked,deadline-after-expired-timer}.html'],
    peer: plain('requestidlecallback'),
  },
  {
    name: '`ResizeObserver`',
    engine: 'chromium-56',
    tests: ['resize-observer/{eventloop,notify,observe,ordering,scrollbars,svg}.html'],
    peer: [
      'resize-observer-polyfill',
      "import Observer from 'resize-observer-polyfill'; self.ResizeObserver = Observer;",
    ],
  },
  {
    name: '`IntersectionObserver`',
    engine: 'webkit-602',
    tests: [
      'intersection-observer/{bounding-box,disconnect,display-none,multiple-*,observer-*,root-margin,same-document-*}.html',
    ],
    peer: plain('intersection-observer'),
  },
  {
    name: 'Scrolling',
    engine: 'chromium-56',
    tests: ['css/cssom-view/{elementScroll*,scrollintoview*,scrollIntoView-*}.html'],
    peer: ['seamless-scroll-polyfill', "import { polyfill } from 'seamless-scroll-polyfill'; polyfill();"],
  },
  { name: 'The listeners of `matchMedia`', engine: 'webkit-602', tests: ['css/cssom-view/MediaQueryList-*.html'] },
  {
    name: 'Nodes',
    engine: 'webkit-602',
    tests: [
      'dom/nodes/{ChildNode-*,ParentNode-{append,prepend,replaceChildren}}.html',
      'dom/nodes/{CharacterData-remove,Element-closest,Element-remove,Node-isConnected,rootNode}.html',
    ],
    peer: plain('dom4'),
  },
];
