// A use of each published package. It has no built-in of its own, so that what gets called is the package's doing.
const CODE = JSON.stringify(
  'export async function f(a, { b = 1 }) { for (const c of a) await g(`${c}`, /(?<d>x)/u, b); }'
);
const RECORDS = "[{ id: 2, tags: ['a', 'b'], at: { x: 1 } }, { id: 1, tags: [], at: null }]";

export const PROGRAMS = {
  acorn: `import { parse } from 'acorn'; finish(parse(${CODE}, { ecmaVersion: 2022, sourceType: 'module' }).type);`,
  axios: "import axios from 'axios'; finish(axios.getUri({ url: '/a', params: { b: [1, 2], c: { d: 1 } } }));",
  bluebird: "import Bluebird from 'bluebird'; Bluebird.mapSeries([1, 2], (n) => n * 2).props().then(finish);",
  'fast-check':
    "import fc from 'fast-check'; finish(fc.sample(fc.tuple(fc.anything({ withMap: true, withTypedArray: true }), fc.webUrl(), fc.stringMatching(/a+\\d/)), { seed: 1, numRuns: 30 }).length);",
  'fastest-levenshtein': "import { closest } from 'fastest-levenshtein'; finish(closest('fast', ['slow', 'faster']));",
  htmlparser2:
    "import { DomUtils, parseDocument } from 'htmlparser2'; finish(DomUtils.getOuterHTML(parseDocument('<p a=\"&eacute;\">&#x1F600;<br>')));",
  immer: `import { enableAllPlugins, produceWithPatches } from 'immer'; enableAllPlugins();
    finish(produceWithPatches(${RECORDS}, (draft) => { draft[0].tags[2] = 'c'; delete draft[1].at; }));`,
  immutable: `import { fromJS } from 'immutable'; finish(fromJS(${RECORDS}).sortBy((row) => row.get('id')).toOrderedSet().hashCode());`,
  'js-base64': "import { decode, encode } from 'js-base64'; finish(decode(encode('é😀', true)));",
  preact:
    "import { h, toChildArray, cloneElement } from 'preact'; finish(toChildArray([cloneElement(h('p', { a: 1 }), { b: 2 }), [null, 'c']]).length);",
  lodash: `import _ from 'lodash'; finish([_.isEqual(_.cloneDeep(${RECORDS}), ${RECORDS}), _.uniq(_.range(300)).length, _.template('<%= a %>')({ a: 1 }), _.startCase(' aB ')]);`,
  'magic-string':
    "import Text from 'magic-string'; finish(new Text('a b\\nc').overwrite(0, 1, 'd').indent().generateMap({ hires: true }).toUrl());",
  mobx: `import { autorun, observable, toJS } from 'mobx'; const store = observable({ rows: ${RECORDS}, names: observable.map({ a: 1 }) });
    autorun(() => finish(toJS(store))); store.names.merge({ b: 2 });`,
  moment:
    "import moment from 'moment'; finish(moment.utc('2020-02-29T10:00').add(1, 'year').format('LLLL') + moment.duration(9e7).humanize());",
  'p-map': "import pMap from 'p-map'; pMap([1, 2, 3], async (n) => n * 2, { concurrency: 2 }).then(finish);",
  prettier: `import { format } from 'prettier/standalone'; import * as meriyah from 'prettier/plugins/meriyah'; import * as estree from 'prettier/plugins/estree';
    format(${CODE}, { parser: 'meriyah', plugins: [meriyah, estree] }).then(finish);`,
  'query-string':
    "import query from 'query-string'; finish(query.stringifyUrl(query.parseUrl('/a?b=1&b=%C3%A9&c#d')));",
  react: `import { createElement } from 'react'; import { renderToString } from 'react-dom/server';
    finish(renderToString(createElement('p', { style: { top: 1 } }, [createElement('b', { key: 1 }, '<')])));`,
  regexpp: String.raw`import { parseRegExpLiteral } from '@eslint-community/regexpp'; finish(parseRegExpLiteral('/(?<a>\\p{L})\\k<a>/u').type);`,
  rxjs: "import { concatMap, distinct, of, skip, toArray, firstValueFrom } from 'rxjs'; firstValueFrom(of(1, 1, 2).pipe(distinct(), concatMap((n) => [n, n]), skip(1), toArray())).then(finish);",
  superstruct: `import { array, enums, number, type, validate } from 'superstruct';
    finish(validate(${RECORDS}, array(type({ id: number(), tags: array(enums(['a'])) })))[0].failures().length);`,
  svelte:
    "import { compile } from 'svelte/compiler'; finish(compile('<script>let a = [];</script>{#each a as b}<p>{b}</p>{/each}<style>p { top: 0 }</style>').js.code.length);",
  terser: `import { minify } from 'terser'; minify(${CODE}, { module: true, sourceMap: true }).then(({ code }) => finish(code));`,
  vue: `import { computed, reactive } from 'vue'; import { renderToString } from 'vue/server-renderer'; import { createSSRApp, h } from 'vue';
    const rows = reactive(${RECORDS}); const count = computed(() => { let n = 0; for (const row of rows) n += row.id; return n; });
    renderToString(createSSRApp({ render: () => h('p', { class: ['a'] }, count.value) })).then(finish);`,
  yaml: `import { parse, stringify } from 'yaml'; finish(parse(stringify(${RECORDS}) + '- &a { b: 0x1f }\\n- *a'));`,
};
