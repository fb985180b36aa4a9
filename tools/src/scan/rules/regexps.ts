// Finds the features that regular expressions need: literals, calls of `RegExp`, and the strings that may reach those.
import { idOf, recordOf, requestFor } from '../../catalog/catalog';
import { syntaxGap } from '../../gaps/gaps';
import { accessesOn, isOnlyInspected } from '../../syntax/accesses';
import { type Call, callOf, callTaking, hasSpread } from '../../syntax/calls';
import { regExpSyntax } from '../../syntax/regexp';
import { type Node, parentOf } from '../../syntax/tree';
import type { Details } from '../findings';
import { Flow } from '../flow';
import { featureTestAround, isInTry } from '../guards';
import type { SourceFile } from '../source-file';
import { UNKNOWN_FLAGS, UNKNOWN_PATTERN, UNSEEN_FILES } from '../usage';
import { vocabulary } from '../vocabulary';
import type { Context } from './context';

const LOOKBEHIND = 'lookbehind-regex';
const PROPERTIES = 'unicode-property-regex';

/** These take a matcher of several kilobytes, and their polyfills would change the result of a program's own test. */
const EMULATED = [LOOKBEHIND, 'unicode-regex', PROPERTIES, 'indices-regex'];

interface SyntaxUse {
  name: string;
  /** The pattern, or a piece of it. */
  text: string;
  /** All the syntax of its regular expression, if that is known. */
  together?: string[];
  place: Node;
  details: Details;
}

/** Each property is a part of its feature, and so is each other kind of syntax that may stand beside a lookbehind. */
function requestsFor({ name, text, together }: SyntaxUse): string[] {
  const requests = vocabulary().bySyntax.get(name) ?? [];
  if (name === LOOKBEHIND) {
    const id = idOf(requests[0]);
    const parts = Object.entries(recordOf(id).parts!).filter(([, { syntax }]) =>
      syntax.some((each) => together?.includes(each))
    );
    return together ? parts.map(([part]) => requestFor(id, part)) : [id];
  }
  // If the text ends inside the braces, the property may be any.
  if (name !== PROPERTIES || /\\p\{[\w=]*$/i.test(text)) return requests;
  return Array.from(text.matchAll(/\\p\{([\w=]+)\}/gi), ([, property]) => requestFor(requests[0], property));
}

/** The constants that an expression may give, or undefined if it may give any. */
function choicesOf(file: SourceFile, expression: Node, depth = 0): { text: string; node: Node }[] | undefined {
  const node = file.valueOf(expression);
  const isUndefined =
    (node.type === 'UnaryExpression' && node.operator === 'void') || (file.isGlobal(node) && node.name === 'undefined');
  if (node.type !== 'ConditionalExpression' || depth > 4) {
    const text = isUndefined ? '' : file.textOf(node);
    return text === undefined ? undefined : [{ text, node: expression }];
  }
  const [first, second] = [node.consequent, node.alternate].map((choice) => choicesOf(file, choice, depth + 1));
  return first && second && [...first, ...second];
}

/** The syntax that shows in a piece of a pattern, whatever surrounds it. */
const syntaxOfPiece = (text: string): string[] => [
  ...(/\(\?<[=!]/.test(text) ? [LOOKBEHIND] : []),
  ...(/\\p\{[\w=]*(\}|$)/i.test(text) ? [PROPERTIES] : []),
];

function matchesEmptyAtPair(pattern: string, flags: string): boolean {
  try {
    return new RegExp(pattern, flags).exec('\u{10000}')?.[0] === '';
  } catch {
    return false;
  }
}

class RegExpFinder {
  private readonly uses: SyntaxUse[] = [];
  private readonly calls = new Set<Call | undefined>();

  constructor(private readonly context: Context) {}

  run(): void {
    const { file, references } = this.context;
    for (const end of references.all.flatMap(({ path, ends }) => (path === 'RegExp' ? ends : [])))
      this.useConstructor(end);
    for (const node of file.all('Literal', 'TemplateElement')) {
      if (node.type === 'TemplateElement') {
        // `String.raw` gives the text as it is written.
        const isTagged = parentOf(parentOf(node)).type === 'TaggedTemplateExpression';
        this.usePiece(isTagged ? node.value.raw : node.value.cooked!, node);
      } else if ('regex' in node) this.useLiteral(node.regex, node);
      else if (typeof node.value === 'string') this.usePiece(node.value, node);
    }
    this.noteNeeds();
  }

  private note(names: string[], text: string, place: Node, details: Details = {}): void {
    for (const name of names)
      this.uses.push({ name, text, place, details, together: details.isGuess ? undefined : names });
    // Its source may become a part of another regular expression, with other flags.
    if (names.includes(LOOKBEHIND) && !details.isGuess)
      for (const when of [UNKNOWN_PATTERN, UNSEEN_FILES])
        this.note([LOOKBEHIND], text, place, { ...details, when, isGuess: true });
  }

  private useLiteral({ pattern, flags }: { pattern: string; flags: string }, node: Node): void {
    this.note(regExpSyntax(pattern, flags), pattern, node, { isOfLiteral: true });
    // Without `u`, a `\p{L}` is of use only as the `source` for another regular expression.
    if (!/[uv]/.test(flags) && syntaxOfPiece(pattern).includes(PROPERTIES)) this.usePiece(pattern, node);
    this.useInReplace(pattern, flags, node, node);
  }

  /** Safari's `replace` ignores the `lastIndex` of a sticky regular expression, and puts an empty match inside a pair. */
  private useInReplace(pattern: string, flags: string, value: Node, place: Node): void {
    const { file } = this.context;
    if (!flags.includes('y') && !(/g.*u|u.*g/.test(flags) && matchesEmptyAtPair(pattern, flags))) return;
    const isReplacing = (call?: Call): boolean => !!call && file.lastNameOf(call.callee) === 'replace';
    if (new Flow(file).endsOf(value).map(callTaking).some(isReplacing)) this.note(['faulty-replace'], pattern, place);
  }

  private useConstructor(end: Node): void {
    const { file, found } = this.context;
    const call = callOf(end);
    if (!call || hasSpread(call.arguments)) {
      const isCallable = accessesOn(end).every((access) => /^(call|apply|bind)$/.test(file.keyOf(access) ?? ''));
      if (isCallable && !isOnlyInspected(end)) found.traits.add(UNKNOWN_PATTERN).add(UNKNOWN_FLAGS);
      if (call) found.need(vocabulary().byPath.get('RegExp()'), end, { isGuess: true });
      return;
    }
    this.calls.add(call);
    const [source, flagsNode] = call.arguments;
    // Only ES2015 can copy a regular expression with other flags, so that needs the constructor.
    const isCopy = !!source && 'regex' in file.valueOf(source);
    const pattern = isCopy ? undefined : source ? file.textOf(source) : '';
    const choices = flagsNode ? choicesOf(file, flagsNode) : [{ text: '', node: end }];
    const flags = choices?.map(({ text }) => text).join('');
    if (pattern === undefined) {
      found.traits.add(UNKNOWN_PATTERN);
      this.note(['named-capturing-groups-regex'], '', end, { isGuess: true });
    }
    if (flags === undefined) {
      found.traits.add(UNKNOWN_FLAGS).add(UNKNOWN_PATTERN);
      this.note(['dotall-regex'], '', end, { isGuess: true });
    }
    const names = regExpSyntax(pattern ?? '', flags ?? '');
    // A test may choose among the flags, so each choice is a use of its own.
    for (const { text, node } of choices ?? [{ text: '', node: end }])
      this.note(regExpSyntax(pattern ?? '', text), pattern ?? '', choices && choices.length > 1 ? node : end);
    this.useInReplace(pattern ?? '', flags ?? '', call, end);
    const isConstant = pattern !== undefined && (!flagsNode || file.textOf(flagsNode) !== undefined);
    for (const name of isConstant && !isInTry(call) ? names : [])
      if (!vocabulary().bySyntax.has(name)) found.gap({ ...syntaxGap(name), kind: 'impossible' }, source);
  }

  private usePiece(text: string, node: Node): void {
    const isFlags = text.length < 8 && /^[gimsy]*[du][dgimsuy]*$/.test(text) && this.mayBeFlags(node);
    const names = isFlags ? regExpSyntax('', text) : text.length > 2 ? syntaxOfPiece(text) : [];
    for (const when of names.length ? [isFlags ? UNKNOWN_FLAGS : UNKNOWN_PATTERN, UNSEEN_FILES] : [])
      this.note(names, text, node, { when, isGuess: true });
  }

  /** Words such as `d` and `id` are everywhere, so they count only in the places where flags are kept or passed. */
  private mayBeFlags(piece: Node): boolean {
    const flow = new Flow(this.context.file);
    const ends = new Set(flow.endsOf(piece.type === 'TemplateElement' ? parentOf(piece) : piece));
    // A longer text that it is joined into is followed too. The loop visits the ends that it adds.
    for (const end of ends) {
      const joined = parentOf(end);
      if (joined.type === 'BinaryExpression' && joined.operator === '+')
        for (const next of flow.endsOf(joined)) ends.add(next);
    }
    return [...ends].some((end) => this.isPlaceForFlags(end));
  }

  private isPlaceForFlags(end: Node): boolean {
    const { file } = this.context;
    const [parent, call] = [parentOf(end), callTaking(end)];
    if (parent.type === 'BinaryExpression') return false;
    if (parent.type === 'Property') return /flags/i.test(file.nameOf(parent.key, parent.computed) ?? '');
    if (file.variables.of(end)?.visibility === 'exported') return true;
    if (!call || call.arguments.indexOf(end as never) < 1) return false;
    const first = file.valueOf(call.arguments[0]);
    return this.calls.has(call) || 'regex' in first || /[\\([^]/.test(file.textOf(first) ?? '');
  }

  private noteNeeds(): void {
    const { file, guards, found } = this.context;
    const emulated = this.uses.filter(({ name, details }) => EMULATED.includes(name) && !details.isOfLiteral);
    const tests = new Map(emulated.map((use) => [use, featureTestAround(file, use.place)]));
    for (const [{ name }, test] of tests) if (test) guards.noteTry(name, test);

    function isBehindTest(use: SyntaxUse): boolean {
      if (!tests.has(use)) return false;
      const checked = guards.checkedBefore(use.place);
      return !!tests.get(use) || checked.has(use.name) || (use.name === 'unicode-regex' && checked.has(PROPERTIES));
    }
    for (const use of this.uses) if (!isBehindTest(use)) found.need(requestsFor(use), use.place, use.details);
  }
}

export function findRegExps(context: Context): void {
  new RegExpFinder(context).run();
}
