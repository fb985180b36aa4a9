// The signs that a program needs `url/standard`: old browsers get custom schemes and some setters wrong.
import { type Access, accessesOn, isAccess, isOnlyInspected, isOverwritten } from '../../syntax/accesses';
import { type Call, callOf, callTaking } from '../../syntax/calls';
import { type Node, parentOf } from '../../syntax/tree';
import { Flow } from '../flow';
import { CUSTOM_SCHEME, LOOSE_URL, UNSEEN_FILES } from '../usage';
import { vocabulary } from '../vocabulary';
import type { Context } from './context';

/** The old parsers are right about the special schemes, and about those whose URLs have no host. */
const WELL_HANDLED = /^(https?|wss?|ftp|file|about|blob|data|javascript|mailto|tel):/i;
const SETTERS = /^(protocol|username|password|host|hostname|port|pathname|search|hash)$/;

/** On a URL with a special scheme, the other setters get only control characters and a lone `?` or `#` wrong. */
const FAULTY_SETTERS = /^(protocol|host|hostname|port)$/;

/** These keep no reference to a URL object that they are given. */
const READS_URL = /^(URL(\.parse|\.canParse)?|String|fetch|Request|(Shared)?Worker|WebSocket|EventSource)$/;

function comparedWith(literal: Node): Node[] {
  const parent = parentOf(literal);
  if (parent.type === 'BinaryExpression') return [parent.left, parent.right];
  const statement = parent.type === 'SwitchCase' ? parentOf(parent) : undefined;
  return statement?.type === 'SwitchStatement' ? [statement.discriminant] : [];
}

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
  /** The calls that parse a URL. */
  private readonly parses: Set<Call | undefined>;

  constructor(private readonly context: Context) {
    [this.texts, this.urls] = [new Flow(context.file), new Flow(context.file)];
    const parsers = context.references.all.filter(({ path }) => /^URL(\.parse|\.canParse)?$/.test(path));
    this.parses = new Set(parsers.flatMap(({ ends }) => ends.flatMap((end) => callOf(end) ?? [])));
  }

  run(): void {
    const { file, found } = this.context;
    for (const node of file.all('Literal', 'TemplateElement')) {
      const text = node.type === 'Literal' ? node.value : node.value.cooked;
      if (typeof text !== 'string' || !text.includes(':') || !this.namesCustomScheme(text, node)) continue;
      found.traits.add(CUSTOM_SCHEME);
      found.need(vocabulary().bySyntax.get('custom-scheme'), node, { isGuess: true });
    }
    for (const call of this.parses) for (const end of this.urls.endsOf(call!)) this.useURL(end);
    if (this.urls.isShared) found.sharedTraits.add(LOOSE_URL);
    for (const { left } of file.all('AssignmentExpression'))
      if (isAccess(left) && this.maySetUrl(left)) this.useSetter(left, true);
  }

  /** A guess is a setter of an object that may be one of the URL objects which have escaped. */
  private useSetter(access: Access, isGuess: boolean): void {
    const { file, found } = this.context;
    const { bySyntax } = vocabulary();
    found.need(bySyntax.get('url-setter'), access, { when: CUSTOM_SCHEME, isGuess });
    if (FAULTY_SETTERS.test(file.keyOf(access) ?? 'port'))
      found.need(bySyntax.get('faulty-url-setter'), access, { when: isGuess ? LOOSE_URL : undefined, isGuess });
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

  private useURL(end: Node): void {
    const { file, found } = this.context;
    const accesses = accessesOn(end);
    const call = callTaking(end);
    const isOnlyRead = isOnlyInspected(end) || (!!call && READS_URL.test(file.globalPathOf(call.callee) ?? ''));
    if (!accesses.length && !isOnlyRead) {
      found.traits.add(LOOSE_URL);
      found.need(vocabulary().bySyntax.get('faulty-url-setter'), end, { when: UNSEEN_FILES, isGuess: true });
    }
    for (const access of accesses) {
      const parent = parentOf(access);
      const isWritten = isOverwritten(access) || (parent.type === 'AssignmentExpression' && parent.left === access);
      if (isWritten && SETTERS.test(file.keyOf(access) ?? 'port')) this.useSetter(access, false);
    }
  }

  /** `location` has these setters too, but it is not a URL object. Nor is `this`, or an object that the file makes. */
  private maySetUrl(target: Node): boolean {
    const { file, kinds } = this.context;
    if (target.type !== 'MemberExpression' || !SETTERS.test(file.keyOf(target) ?? '')) return false;
    const { object } = target;
    if (object.type === 'ThisExpression' || file.lastNameOf(object) === 'location') return false;
    return !kinds.of(object) || file.valueOf(object).type === 'NewExpression';
  }
}

export function findUrls(context: Context): void {
  new UrlTracker(context).run();
}
