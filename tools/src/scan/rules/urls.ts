// The signs that a program needs a repair of URL: old browsers get custom schemes and some setters wrong.
import { accessesOn, comparedWith, isOnlyInspected, isWritten } from '../../syntax/accesses';
import { type Call, callOf, callTaking } from '../../syntax/calls';
import { type Node, parentOf } from '../../syntax/tree';
import { Flow } from '../flow';
import { CUSTOM_SCHEME, LOOSE_URL, RELATIVE_URL, UNSEEN_FILES } from '../usage';
import { vocabulary } from '../vocabulary';
import type { Context } from './context';

/** The old parsers are right about the special schemes, and about those whose URLs have no host. */
const WELL_HANDLED = /^(https?|wss?|ftp|file|about|blob|data|javascript|mailto|tel):/i;
const SETTERS = 'protocol username password host hostname port pathname search hash'.split(' ');

/** After an unknown scheme, these are empty or wrong. */
const GETTERS = 'username password host hostname port pathname'.split(' ');

/** On a URL with a special scheme, the other setters get only control characters and a lone `?` or `#` wrong. */
const FAULTY_SETTERS = /^(protocol|host|hostname|port)$/;

const SETS_PROPERTIES = /^(assign|set)$/;

/** These keep no reference to a URL object that they are given. */
const READS_URL = /^(URL(\.parse|\.canParse)?|String|fetch|Request|(Shared)?Worker|WebSocket|EventSource)$/;

/** The whole concatenation or template that a piece of text is in. */
function wholeText(piece: Node): Node {
  const parent = parentOf(piece);
  const isJoined = parent.type === 'TemplateLiteral' || (parent.type === 'BinaryExpression' && parent.operator === '+');
  return isJoined ? wholeText(parent) : piece;
}

/** The expression that stands just before a piece of a concatenation or a template. */
function pieceBefore(piece: Node): Node | undefined {
  const parent = parentOf(piece);
  if (parent.type === 'TemplateLiteral') return parent.expressions[(parent.quasis as Node[]).indexOf(piece) - 1];
  return parent.type === 'BinaryExpression' && parent.right === piece ? parent.left : undefined;
}

class UrlTracker {
  private readonly texts: Flow;
  private readonly urls: Flow;
  /** Those that may have any scheme. */
  private readonly unknownUrls: Flow;
  /** The calls that parse a URL. */
  private readonly parses: Set<Call | undefined>;

  constructor(private readonly context: Context) {
    [this.texts, this.urls, this.unknownUrls] = [1, 2, 3].map(() => new Flow(context.file));
    const parsers = context.references.all.filter(({ path }) => /^URL(\.parse|\.canParse)?$/.test(path));
    this.parses = new Set(parsers.flatMap(({ ends }) => ends.flatMap((end) => callOf(end) ?? [])));
  }

  run(): void {
    const { file, found } = this.context;
    const { bySyntax } = vocabulary();
    for (const node of file.all('Literal', 'TemplateElement')) {
      const text = node.type === 'Literal' ? node.value : node.value.cooked;
      if (typeof text !== 'string' || !text.includes(':') || !this.namesCustomScheme(text, node)) continue;
      found.traits.add(CUSTOM_SCHEME);
      for (const when of [RELATIVE_URL, UNSEEN_FILES])
        found.need(bySyntax.get('custom-scheme'), node, { when, isGuess: true });
    }
    for (const call of this.parses) {
      const [input, base] = call!.arguments;
      if (base || input?.type === 'SpreadElement') found.traits.add(RELATIVE_URL);
      const isWellHandled = !!input && WELL_HANDLED.test(file.textOf(input) ?? '');
      for (const end of this.urls.endsOf(call!)) this.useURL(end);
      if (!isWellHandled) for (const end of this.unknownUrls.endsOf(call!)) this.useGetters(end);
    }
    if (this.urls.isShared) found.sharedTraits.add(LOOSE_URL);
    this.useUnknownObjects();
  }

  /** Any of these may be one of the URL objects that have escaped. */
  private useUnknownObjects(): void {
    const { file, found } = this.context;
    for (const access of SETTERS.flatMap((key) => file.accessesNamed(key))) {
      const key = file.keyOf(access)!;
      if (access.type === 'MemberExpression' && !this.mayBeUrl(access.object)) continue;
      if (isWritten(access)) this.useSetter(key, access, true);
      else if (GETTERS.includes(key))
        found.need(vocabulary().bySyntax.get('url-getter'), access, { when: LOOSE_URL, isGuess: true });
    }
    for (const key of SETTERS.filter((each) => file.mayDefine(each)))
      for (const place of [...file.definitionsOf(key).map(parentOf), ...file.stringsOf(key)]) {
        const call = new Flow(file).endsOf(place).map(callTaking).find(Boolean);
        if (call && this.keysSetBy(call).includes(key) && this.mayBeUrl(call.arguments[0]))
          this.useSetter(key, call, true);
      }
  }

  /** The keys in `assign(url, { port })` and `set(url, 'port', value)`, with undefined for each that is unknown. */
  private keysSetBy({ arguments: args }: Call): (string | undefined)[] {
    const { file } = this.context;
    if (args.length === 3 && args[1].type === 'Literal') return [file.textOf(args[1])];
    return args.slice(1).flatMap((source) => file.keysOf(source) ?? [undefined]);
  }

  private useGetters(end: Node): void {
    const { file, found } = this.context;
    const requests = vocabulary().bySyntax.get('url-getter');
    if (this.escapesAt(end)) found.need(requests, end, { when: UNSEEN_FILES, isGuess: true });
    for (const access of accessesOn(end))
      if (GETTERS.includes(file.keyOf(access) ?? 'host')) found.need(requests, access);
  }

  /** A guess is a setter of an object that may be one of the URL objects which have escaped. */
  private useSetter(key: string | undefined, place: Node, isGuess: boolean): void {
    const { found } = this.context;
    const { bySyntax } = vocabulary();
    found.need(bySyntax.get('url-setter'), place, { when: CUSTOM_SCHEME, isGuess });
    if (FAULTY_SETTERS.test(key ?? 'port'))
      found.need(bySyntax.get('faulty-url-setter'), place, { when: isGuess ? LOOSE_URL : undefined, isGuess });
  }

  /** Matches `'tvapp://player'`, `scheme + '://'`, or a scheme that is compared with a `protocol`. */
  private namesCustomScheme(text: string, node: Node): boolean {
    const { file } = this.context;
    if (WELL_HANDLED.test(text)) return false;
    if (/^[a-z][a-z\d+.-]*:\/\//i.test(text)) return true;
    if (!text.startsWith('://')) return comparedWith(node).some((other) => file.lastNameOf(other) === 'protocol');
    const before = pieceBefore(node);
    const scheme = before && file.textOf(before);
    if (scheme !== undefined) return !WELL_HANDLED.test(scheme + text);
    return !!before && this.texts.endsOf(wholeText(node)).some((end) => this.parses.has(callTaking(end)));
  }

  private escapesAt(end: Node): boolean {
    const call = callTaking(end);
    const isOnlyRead =
      isOnlyInspected(end) || (!!call && READS_URL.test(this.context.file.globalPathOf(call.callee) ?? ''));
    return !accessesOn(end).length && !isOnlyRead;
  }

  private useURL(end: Node): void {
    const { file, found } = this.context;
    if (this.escapesAt(end)) {
      found.traits.add(LOOSE_URL);
      found.need(vocabulary().bySyntax.get('faulty-url-setter'), end, { when: UNSEEN_FILES, isGuess: true });
    }
    const call = callTaking(end);
    const isTarget =
      call?.arguments[0] === end && SETS_PROPERTIES.test(file.lastNameOf(file.valueOf(call.callee)) ?? '');
    const keys = [
      ...accessesOn(end)
        .filter(isWritten)
        .map((access) => file.keyOf(access)),
      ...(isTarget ? this.keysSetBy(call) : []),
    ];
    for (const key of keys) if (SETTERS.includes(key ?? 'port')) this.useSetter(key, end, false);
  }

  /** `location` has these members too, but it is not a URL object. Nor is `this`, or an object that the file makes. */
  private mayBeUrl(object: Node): boolean {
    const { file, kinds } = this.context;
    if (object.type === 'ThisExpression' || file.globalPathOf(object)?.match(/(^|\.)location$/)) return false;
    return !kinds.of(object) || file.valueOf(object).type === 'NewExpression';
  }
}

export function findUrls(context: Context): void {
  new UrlTracker(context).run();
}
