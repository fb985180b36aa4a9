// An engine without `import()` refuses the whole file, even if the call is never reached. So in a classic script, the call
// goes through a helper.
import { type PluginObj, template, types as t } from '@babel/core';
import { LATE_IMPORT } from '../gaps/syntax-entries';
import { IMPORTER, MODULES_GLOBAL } from '../lower/job';

/**
 * On a page that `inject` has given a loader, that loads the module. Elsewhere the helper compiles the call when it is made.
 * If a CSP forbids that, it fetches a script that has the call.
 */
const helperFor = template.statement(
  `var HELPER = (function (script) {
    var base = typeof location == 'object' && ((script && (script.src || script.baseURI)) || location.href);
    return function (specifier, options) {
      if (typeof ${MODULES_GLOBAL} == 'object') return ${MODULES_GLOBAL}.load(specifier, base, options);
      return new Promise(function (resolve, reject) {
        try {
          return resolve(options ? Function('specifier', 'options', 'return import(specifier, options)')(specifier, options) : Function('specifier', '${LATE_IMPORT}')(specifier));
        } catch (error) {
          if (error.name != 'EvalError') throw error;
        }
        var url = base.replace(/[^/?#]*([?#].*)?$/, '${IMPORTER.name}');
        if (typeof importScripts == 'function') return importScripts(url), resolve(self.esfillImport(specifier));
        var tag = document.createElement('script');
        tag.nonce = script && (script.nonce || script.getAttribute('nonce'));
        tag.onload = tag.onerror = function () {
          if (self.esfillImport) resolve(self.esfillImport(specifier));
          else reject(new TypeError('This browser cannot import ' + specifier));
        };
        document.head.appendChild(tag).src = url;
      });
    };
  })(typeof document == 'object' && document.currentScript);`,
  { placeholderPattern: /^HELPER$/ }
);

export function classicImport(): PluginObj {
  let helper: t.Identifier;
  return {
    visitor: {
      Program: {
        enter: (path) => void (helper = path.scope.generateUidIdentifier('import')),
        exit: (path) => void path.node.body.unshift(helperFor({ HELPER: helper })),
      },
      Import: (path) => void path.replaceWith(t.cloneNode(helper)),
    },
  };
}
