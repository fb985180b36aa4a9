// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the build of the types sees only what is reached
/// <reference path="./helper.d.ts" />
import type { NodePath, PluginPass, types } from '@babel/core';
import helper from '@babel/helper-define-polyfill-provider';
import { expandNames, idsOf, isOfEsfill } from '../catalog/catalog';
import { unknownName, UsageError } from '../util/errors';
import { entryGlobal } from './entry';
import { usageGlobal } from './global';
import { usagePure } from './pure';
import { setRunningBabel } from './running-babel';
import { compatData, fromThenOn, toTargets } from './support';
import type { ImportAdder } from './uses';

export interface BabelOptions {
  method: 'entry-global' | 'usage-global' | 'usage-pure';
  /** The default is Babel's own targets. */
  targets?: string | string[] | Record<string, unknown>;
  /** Features, whole built-ins or patterns to treat as missing from the targets. */
  include?: (string | RegExp)[];
  /** Features, whole built-ins or patterns never to add. */
  exclude?: (string | RegExp)[];
  debug?: boolean;
}

interface ProviderApi {
  babel: { types: typeof types };
  method: BabelOptions['method'];
  targets: Record<string, string>;
  getUtils(path: NodePath): ImportAdder;
  shouldInjectPolyfill(id: string): boolean;
  debug(id: string | null): void;
}

/** The helper takes its own options out before it passes the rest on. */
const OPTIONS = ['include', 'exclude', 'missingDependencies'];

function provider(api: ProviderApi, options: Pick<BabelOptions, 'include' | 'exclude'>): object {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) throw unknownName('option', unknown, [...OPTIONS, 'method', 'targets', 'debug']);
  for (const list of ['include', 'exclude'] as const)
    options[list] &&= options[list].flatMap<string | RegExp>((name) =>
      typeof name === 'string' && idsOf(name).length ? expandNames([name]) : name
    );

  // If dependencies are compiled too, esfill's own files must not get imports of esfill.
  let isOwnFile = false;

  function isNeeded(id: string): boolean {
    if (isOwnFile || !api.shouldInjectPolyfill(id)) return false;
    api.debug(id);
    return true;
  }

  const replaceEntry = entryGlobal(isNeeded, toTargets(api.targets), () => api.debug(null));
  const pure = usagePure(api.babel.types, isNeeded, api.getUtils);
  const global = usageGlobal(api.babel.types, isNeeded, api.getUtils, toTargets(api.targets).flatMap(fromThenOn));
  const visitors = {
    'entry-global': undefined,
    'usage-global': global.visitor,
    'usage-pure': pure.visitor,
  };
  return {
    name: 'esfill',
    polyfills: compatData(api.targets),
    pre(this: PluginPass) {
      isOwnFile = isOfEsfill(this.filename ?? '');
    },
    entryGlobal: (...args: Parameters<typeof replaceEntry>) => void (isOwnFile || replaceEntry(...args)),
    usageGlobal: global.handler,
    usagePure: pure.handler,
    visitor: visitors[api.method],
  };
}

const plugin = (helper.default ?? helper)(provider) as (...args: Parameters<typeof esfill>) => object;

export default function esfill(babel: object, options: BabelOptions, dirname: string): object {
  const { version = '6' } = babel as { version?: string };
  if (parseInt(version) < 7)
    throw new UsageError(`esfill: the provider needs Babel 7 or later, and this is ${version}`);
  setRunningBabel(babel);
  return plugin(babel, options, dirname);
}
