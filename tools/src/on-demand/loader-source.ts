// The code of the loader. It is ES5, and runs before any polyfill.
import { NAME_PLACEHOLDER } from '../script/files';
import { groupBy } from '../util/collections';

export interface LoaderPlan {
  /** A built-in that only Chromium has. It decides which of a test's two `limits` applies. */
  markOfChromium: string;
  /** A browser that lacks one of these needs a script. */
  needs: Test[];
  /** A browser that fails one of these features' probes needs a script. */
  probes: string[];
  /** Once a browser needs a script, these decide which. Lacking one is no reason for a script by itself. */
  marks: Test[];
}

/** Script 0 is the largest. A browser that lacks the name gets at most the script of that number. */
export interface Test {
  name: string;
  limits: [anyBrowser: number, chromium: number];
}

/** A number higher than that of any script. */
const NO_SCRIPT = 99;

/** The tests as one string: each pair of limits, followed by the names that have it. */
function listed(tests: Test[]): string {
  const sorted = tests.toSorted((a, b) => a.limits[1] - b.limits[1] || a.name.localeCompare(b.name));
  const groups = [...groupBy(sorted, ({ limits }) => limits.join())];
  const words = groups.flatMap(([limits, group]) => [limits, ...group.map(({ name }) => name)]);
  return JSON.stringify(words.join(' ').replaceAll('TypedArray', 'Int8Array'));
}

/** A property that is undefined counts as missing. A getter may throw on its prototype, so it is not called. */
const HAS = `
  function has(name) {
    return name.split('.').reduce(function (owner, key) {
      return owner && ((Object.getOwnPropertyDescriptor(owner, key) || {}).get || owner[key]);
    }, window);
  }`;

/**
 * The scripts are named after the loader, and lie beside it. If a host evaluates the loader's text, there is no current
 * tag, but the URL shows in the markup that the host has added, among the files that it has fetched, or in the stack.
 */
const FIND_URL = String.raw`
  var scripts = document.scripts, last = scripts[scripts.length - 1];
  var tag = document.currentScript || last || document.documentElement;
  var fetched = has('performance.getEntries') ? performance.getEntries() : [];
  var traces = [].slice.call(scripts).concat(fetched).map(function (each) { return each.src || each.name; });
  var url = (/\w+:\/\S*${NAME_PLACEHOLDER}/.exec(traces.concat(Error().stack).join(' ')) || '${NAME_PLACEHOLDER}') + '-' + number + '.js';
  var isOwnTag = /${NAME_PLACEHOLDER}/.test(tag.src);
  var nonce = tag.nonce || tag.getAttribute('nonce') || '';`;

/**
 * Only a tag that is written while the parser runs the loader's own comes before all of the page's scripts. At any other
 * time, `document.write` would erase the page. The parser's tag is the last script so far, and is not `async`. A page that
 * is served as XML refuses the call.
 */
const WRITE_TAG = String.raw`
  try {
    if (isOwnTag && tag == last && !tag.async && document.readyState == 'loading')
      document.write('<script src="' + url + '" nonce="' + nonce + '"><\/script>');
  } catch (error) {}`;

/**
 * Otherwise, a synchronous request keeps the order. A CSP may block the inline script, which clears itself if it ran.
 */
const RUN_TEXT = `
  var request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.send();
  if (request.status < 300 && !add('text', request.responseText + ';document.documentElement.lastChild.text=""').text) return;`;

/** The last way is an ordinary request. A host that waits for the loader's `load` event gets it when that has ended. */
const ADD_TAG = `
  script = add('src', url);
  if (isOwnTag) {
    document.addEventListener('load', function (event) {
      if (event.target == tag && isOwnTag) event.stopPropagation();
    }, true);
  }`;

export function loaderSource({ markOfChromium, needs, probes, marks }: LoaderPlan): string {
  return `
    import { findWorking } from './dist/esm/install/feature.mjs';
    ${probes.map((id, index) => `import { feature as feature${index} } from './dist/esm/builtins/${id}.mjs';`).join('\n')}

    var number = ${NO_SCRIPT}, limit;
    ${HAS}

    function test(list) {
      list.split(' ').forEach(function (word) {
        if (word < 'A') limit = +word.split(',')[+!!has('${markOfChromium}')];
        else if (limit < number && !has(word)) number = limit;
      });
    }

    function load() {
      ${FIND_URL}

      function add(key, value) {
        var script = document.createElement('script');
        script.setAttribute('nonce', nonce);
        script.async = false;
        script[key] = value;
        return document.documentElement.appendChild(script);
      }

      ${WRITE_TAG}
      var script = scripts[scripts.length - 1];
      if (script != last) isOwnTag = false;
      else {
        try { ${RUN_TEXT} } catch (error) {}
        ${ADD_TAG}
      }
      script.onload = script.onerror = function (event) {
        if (event.type != 'load') console.error('esfill: could not load ' + url);
        if (isOwnTag) {
          event = document.createEvent('Event');
          event.initEvent('load', isOwnTag = false, false);
          tag.dispatchEvent(event);
        }
      };
    }

    test(${listed(needs)});
    if (${[`number < ${NO_SCRIPT}`, ...probes.map((_, index) => `!findWorking(feature${index})`)].join(' || ')}) {
      test(${listed(marks)});
      load();
    }`;
}
