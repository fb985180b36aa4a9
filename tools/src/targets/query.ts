// Reads a browserslist query, extended with the engines that browserslist does not know.
import browserslist from 'browserslist';
import { unknownName, UsageError } from '../util/errors';
import { isOwnQuery, OWN_ENGINES, ownTargets } from './own-queries';
import { hasData, namesOf, type Target } from './targets';

const ENGINE_NAMES: Record<string, string> = {
  and_chr: 'chrome-android',
  and_ff: 'firefox-android',
  ie_mob: 'ie',
  ios_saf: 'ios',
  op_mob: 'opera-android',
};

function toTarget(name: string): Target {
  const [browser, range = ''] = name.split(' ');
  return { name, engine: ENGINE_NAMES[browser] ?? browser, version: range === 'TP' ? '999' : range.split('-')[0] };
}

function explainQuery(query: string, browsers: string[]): UsageError {
  const [, name, version] = /^([a-z_-]+?)(\d[\d.]*)$/i.exec(query) ?? [];
  if (/^es(\d+|next)$/i.test(query))
    return new UsageError(
      `'${query}' is an edition, and a target is an engine such as 'chrome 67'; for all of an edition, import an entry such as 'esfill/auto/es2017'`
    );
  if (name && browsers.includes(name.toLowerCase()))
    return new UsageError(`unknown target '${query}'; the nearest is '${name} ${version}'`);
  return unknownName('target', query, [
    ...browsers.map((each) => (OWN_ENGINES.includes(each) ? each : `last 1 ${each} version`)),
    'defaults',
    'none',
  ]);
}

function explain(error: Error): UsageError {
  const message = error.message.split('\n')[0];
  const browsers = [
    ...Object.keys(browserslist.data),
    ...Object.keys(browserslist.aliases),
    'node',
    'electron',
    ...OWN_ENGINES,
  ];
  const browser = /^Unknown browser (?!query)(\S+)/.exec(message);
  if (browser) return unknownName('target', browser[1], browsers);
  const query = /^Unknown browser query `(.*?)`/.exec(message);
  if (query) return explainQuery(query[1], browsers);
  const version = /^Unknown version (\S+) of (\S+)/.exec(message);
  const known =
    version &&
    (version[2] === 'Node.js'
      ? browserslist('node > 0')
      : browserslist.data[version[2].toLowerCase()]?.versions.map((number) => `${version[2]} ${number}`));
  return known
    ? unknownName('target', `${version[2] === 'Node.js' ? 'node' : version[2]} ${version[1]}`, known)
    : new UsageError(message);
}

/**
 * A browser without support data is skipped if the query matches it only indirectly, as compilers do. If the query
 * names it, it is assumed to lack everything.
 */
function withoutUnknown(targets: Target[], parts: string[], notify: (notice: string) => void): Target[] {
  const firstWords = parts
    .flatMap((part) => part.toLowerCase().split(/[\s<>=]+/))
    .map((word) => browserslist.aliases[word] ?? word);
  const isPassedOver = (target: Target): boolean => !hasData(target) && !firstWords.includes(target.name.split(' ')[0]);
  const passedOver = namesOf(targets.filter(isPassedOver));
  if (passedOver.length)
    notify(
      `there is no support data for ${passedOver.join(', ')}, so these are ignored; to give one every polyfill, name it in the targets`
    );
  return targets.filter((target) => !isPassedOver(target));
}

/**
 * Resolves a query. The default is the browserslist configuration of the project at `path`, or of the current folder.
 */
export function resolveTargets(
  query?: string | string[],
  path = process.cwd(),
  notify: (notice: string) => void = () => {}
): Target[] {
  try {
    const parts = [
      query ??
        browserslist.loadConfig({ path }) ??
        browserslist.loadConfig({ path: process.cwd() }) ??
        browserslist.defaults,
    ]
      .flat()
      .flatMap((text) => text.split(/,|\s+or\s+/i).map((part) => part.trim()));
    if (parts.includes('')) throw new UsageError("the targets are empty; give a query such as 'chrome 67'");
    const own = parts.map((part) => part.toLowerCase()).filter(isOwnQuery);
    const rest = parts.filter((part) => ![...own, 'none'].includes(part.toLowerCase()));
    // Otherwise browserslist knows only the newest version of a mobile browser.
    const names = rest.length ? browserslist(rest, { path, mobileToDesktop: true }) : [];
    const targets = [...withoutUnknown(names.map(toTarget), rest, notify), ...ownTargets(own)];
    if ((rest.length || own.length) && !targets.length)
      throw new UsageError(`no target matches '${[...rest, ...own]}'`);
    return targets;
  } catch (error) {
    throw explain(error as Error);
  }
}
