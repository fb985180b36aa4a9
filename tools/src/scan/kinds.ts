// Infers the type of an expression from literals and from the results of built-ins. This is how the scan proves which
// built-in a method belongs to: `text.trim().includes` needs no polyfill for arrays.
import { type Call, hasSpread } from '../syntax/calls';
import { type Node, parentOf, wrappedBy } from '../syntax/tree';
import type { Variable } from '../syntax/variables';
import { keysByWord } from '../util/collections';
import type { SourceFile } from './source-file';
import { vocabulary } from './vocabulary';

/**
 * An instance is named after its built-in. A `built-in` is a constructor or a namespace itself. An `object` may inherit
 * from anything, but is not the global object. `nothing` is null or undefined.
 */
export type Kind = InstanceKind | 'built-in' | 'object' | 'nothing';
type InstanceKind = (typeof INSTANCE_KINDS)[number];

const INSTANCE_KINDS = ['Array', 'String', 'RegExp', 'Map', 'Set', 'WeakMap', 'WeakSet'] as const;

export const isInstanceKind = (name: string | undefined): name is InstanceKind =>
  (INSTANCE_KINDS as readonly unknown[]).includes(name);

const HOST_PROPERTIES = keysByWord<Kind>({
  String: `location.hash location.host location.hostname location.href location.pathname location.search
    navigator.language navigator.platform navigator.userAgent document.cookie document.referrer document.title`,
});

const RESULTS_OF_STATICS = keysByWord<Kind>({
  Array: `Array Array.from Array.of Object.entries Object.getOwnPropertyNames Object.getOwnPropertySymbols Object.keys
    Object.values Reflect.ownKeys`,
  String: `String String.fromCharCode String.fromCodePoint JSON.stringify atob btoa decodeURI decodeURIComponent encodeURI
    encodeURIComponent`,
});

/** These methods have a known result type on any receiver, unless the file defines its own method of that name. */
const RESULTS_BY_NAME = keysByWord<Kind>({
  Array: 'split',
  String: `charAt join padEnd padStart substr substring toFixed toISOString toLocaleLowerCase toLocaleUpperCase toLowerCase
    toUpperCase trim trimEnd trimLeft trimRight trimStart`,
});

export const NAMES_WITH_KNOWN_RESULTS = [...RESULTS_BY_NAME.keys()] as string[];

export const hasKnownResult = (name: string): boolean => RESULTS_BY_NAME.has(name);

/** How many arguments those methods take, if that is not 2. With more, a call is of some other function. */
const MOST_ARGUMENTS = keysByWord({
  0: 'toISOString toLowerCase toUpperCase trim trimEnd trimLeft trimRight trimStart',
  1: 'charAt join toFixed toLocaleLowerCase toLocaleUpperCase',
});

/** The methods that return a value of their receiver's kind. */
const KEEP_THEIR_KIND: Partial<Record<Kind, RegExp>> = {
  Array: /^(concat|fill|filter|flat|flatMap|map|reverse|slice|sort|splice|toReversed|toSorted|toSpliced|with)$/,
  String: /^(concat|normalize|repeat|replace|replaceAll|slice)$/,
};

const MAX_DEPTH = 40;

export class Kinds {
  private readonly byVariable = new Map<Variable, Kind | undefined>();
  private depth = 0;

  private withoutNames: Kinds | undefined;

  constructor(
    private readonly file: SourceFile,
    private readonly trustsNames = true
  ) {}

  /** Whether the kind of a receiver is known only from the name of a method, which another file may define too. */
  restsOnNames(access: Node): boolean {
    return !(this.withoutNames ??= new Kinds(this.file, false)).ofReceiver(access);
  }

  /** Returns undefined if the expression could be anything. */
  of(node: Node | undefined): Kind | undefined {
    if (!node || this.depth > MAX_DEPTH) return undefined;
    this.depth++;
    const kind = this.ofExpression(node);
    this.depth--;
    return kind;
  }

  /** The kind of the object that a member or a pattern's property is taken from. */
  ofReceiver(access: Node): Kind | undefined {
    return this.of(access.type === 'MemberExpression' ? access.object : this.file.valueWritten(parentOf(access)));
  }

  private ofExpression(node: Node): Kind | undefined {
    switch (node.type) {
      case 'Literal':
        if ('regex' in node) return 'RegExp';
        return typeof node.value === 'string' ? 'String' : node.value === null ? 'nothing' : undefined;
      case 'TemplateLiteral':
        return 'String';
      case 'ArrayExpression':
        return 'Array';
      case 'ArrowFunctionExpression':
      case 'ClassDeclaration':
      case 'ClassExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ObjectExpression':
        return 'object';
      case 'UnaryExpression':
        return node.operator === 'typeof' ? 'String' : node.operator === 'void' ? 'nothing' : undefined;
      case 'BinaryExpression':
        return node.operator === '+' && (this.of(node.right) === 'String' || this.of(node.left) === 'String')
          ? 'String'
          : undefined;
      case 'ConditionalExpression':
        return common([this.of(node.consequent), this.of(node.alternate)]);
      case 'LogicalExpression':
        return common([this.of(node.right), this.of(node.left)]);
      case 'SequenceExpression':
        return this.of(node.expressions.at(-1));
      case 'AssignmentExpression':
        return node.operator === '=' ? this.of(node.right) : undefined;
      case 'NewExpression': {
        const name = this.file.globalPathOf(node.callee);
        return isInstanceKind(name) ? name : 'object';
      }
      case 'CallExpression':
        return this.ofResult(node);
      case 'MemberExpression': {
        const path = this.file.globalPathOf(node);
        const [owner, key] = path?.split('.') ?? [];
        return key === 'prototype' && isInstanceKind(owner) ? owner : HOST_PROPERTIES.get(path);
      }
      case 'Identifier': {
        const variable = this.file.variables.of(node);
        if (variable) return this.ofVariable(variable);
        if (node.name === 'undefined') return 'nothing';
        return /^[A-Z]/.test(node.name) && vocabulary().globals.has(node.name) ? 'built-in' : undefined;
      }
      default:
        return this.of(wrappedBy(node));
    }
  }

  private ofResult({ callee, arguments: args }: Call): Kind | undefined {
    const ofStatic = RESULTS_OF_STATICS.get(this.file.globalPathOf(callee));
    if (ofStatic || callee.type !== 'MemberExpression') return ofStatic;
    const key = this.file.keyOf(callee) ?? '';
    if (key === 'toString') return 'String';
    const receiver = this.of(callee.object);
    if (receiver && KEEP_THEIR_KIND[receiver]?.test(key)) return receiver;
    const isTrusted =
      this.trustsNames &&
      hasKnownResult(key) &&
      !this.file.mayDefine(key) &&
      !hasSpread(args) &&
      args.length <= Number(MOST_ARGUMENTS.get(key) ?? 2);
    return isInstanceKind(receiver) || isTrusted ? RESULTS_BY_NAME.get(key) : undefined;
  }

  private ofVariable(variable: Variable): Kind | undefined {
    if (variable.writers) return undefined;
    if (!this.byVariable.has(variable)) {
      // This is set first, so that variables defined in terms of each other do not recurse forever.
      this.byVariable.set(variable, undefined);
      this.byVariable.set(variable, common(variable.writes.map((target) => this.ofWrite(target))));
    }
    return this.byVariable.get(variable);
  }

  private ofWrite(target: Node): Kind | undefined {
    const parent = parentOf(target);
    if (parent.type === 'RestElement') return parentOf(parent).type === 'ObjectPattern' ? 'object' : 'Array';
    const args = this.file.argumentsFor(target);
    return args
      ? common(args.map((each) => (each ? this.of(each) : 'nothing')))
      : this.of(this.file.valueWritten(target));
  }
}

/** The kind of a value that is one of several. */
function common(kinds: (Kind | undefined)[]): Kind | undefined {
  const [first, ...others] = kinds.filter((kind) => kind !== 'nothing');
  return others.every((kind) => kind === first) ? first : undefined;
}
