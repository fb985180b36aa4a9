// Corrects the results of Babel that differ from what a current engine does with the original code.
import { type PluginObj, template, types as t } from '@babel/core';
import type { Job } from '../lower/job';
import { named } from './names';

/** An old WebKit refuses a function expression that has the name of one of its parameters. Nothing can read that name. */
const hiddenFunctionNames: PluginObj = {
  visitor: {},
  post({ ast }) {
    t.traverseFast(ast, (node) => {
      if (
        t.isFunctionExpression(node) &&
        node.params.some((parameter) => t.isIdentifier(parameter, { name: node.id?.name ?? '' }))
      )
        node.id = null;
    });
  },
};

/** The helper for `typeof` reads `constructor`, which throws for a window of another origin. */
const typeofWithoutReading: PluginObj = {
  visitor: {},
  post({ ast, ...file }) {
    const name = (file as { declarations?: Record<string, t.Identifier> }).declarations?.typeof?.name;
    const helper = ast.program.body.find((node) => t.isFunctionDeclaration(node) && node.id!.name === name);
    t.traverseFast(helper, (node) => {
      if (
        t.isBinaryExpression(node) &&
        t.isMemberExpression(node.left) &&
        t.isIdentifier(node.left.property, { name: 'constructor' })
      )
        Object.assign(node, { operator: 'instanceof', left: node.left.object });
    });
  },
};

/** In `var { a: e, ...rest } = e`, Babel takes the rest from `e` after it has assigned to it. */
const restOfOwnSource: PluginObj = {
  visitor: {},
  pre({ ast }) {
    const apart = (pattern: t.Node, source: t.Expression): t.Expression =>
      t.isObjectPattern(pattern) && t.isIdentifier(source) && source.name in t.getBindingIdentifiers(pattern)
        ? t.memberExpression(t.arrayExpression([source]), t.numericLiteral(0), true)
        : source;
    t.traverseFast(ast, (node) => {
      if (t.isVariableDeclarator(node) && node.init) node.init = apart(node.id, node.init);
      else if (t.isAssignmentExpression(node)) node.right = apart(node.left, node.right);
    });
  },
};

const suspends = (root: t.Node): boolean =>
  t.traverseFast(root, (node) => {
    if (t.isYieldExpression(node) || t.isAwaitExpression(node)) return t.traverseFast.stop;
    return t.isFunction(node) && !('computed' in node && node.computed) ? t.traverseFast.skip : undefined;
  });

/** A class in a loop needs new variables for its private members on each turn. In ES5, only a function can give it those. */
const classesInLoops: PluginObj = {
  visitor: {},
  pre({ path: program }) {
    program.traverse({
      ClassExpression(path) {
        const isInLoop = path.findParent((outer) => outer.isLoop() || outer.isFunction())?.isLoop();
        const { node, parent } = path;
        if (!isInLoop || !node.body.body.some((member) => t.isPrivate(member)) || suspends(node)) return;
        const name = t.isVariableDeclarator(parent) ? parent.id : t.isAssignmentExpression(parent) && parent.left;
        const value = name && t.isIdentifier(name) ? named(node, name.name) : node;
        path.replaceWith(t.callExpression(t.arrowFunctionExpression([], value), []));
      },
    });
  },
};

const powerHelper = template.statement(
  `function NAME(base, exponent) {
    if (typeof base != 'bigint' || typeof exponent != 'bigint') return Math.pow(base, exponent);
    if (exponent < 0) throw new RangeError('Exponent must be non-negative');
    for (var result = base.constructor(1), two = result + result; exponent; exponent /= two) {
      if (exponent % two) result *= base;
      if (exponent >= two) base *= base;
    }
    return result;
  }`,
  { placeholderPattern: /^NAME$/ }
);

/** Babel turns `**` into `Math.pow`, which throws for a BigInt. */
const powersOfBigInts: PluginObj = {
  visitor: {},
  post({ ast, scope }) {
    let helper: t.Identifier | undefined;
    t.traverseFast(ast, (node) => {
      if (!t.isCallExpression(node) || node.callee.loc || !t.matchesPattern(node.callee, 'Math.pow')) return;
      if (!node.arguments.some((each) => t.isNumericLiteral(each)))
        node.callee = t.cloneNode((helper ??= scope.generateUidIdentifier('power')));
    });
    if (helper) ast.program.body.unshift(powerHelper({ NAME: helper }));
  },
};

const startsWithString = (node: t.Node): boolean =>
  t.isStringLiteral(node) ||
  (t.isCallExpression(node) && t.isMemberExpression(node.callee) && startsWithString(node.callee.object));

/** A template becomes calls of `concat`. With only one argument, an old V8 adds that instead, and so prefers its `valueOf`. */
const templatesByToString: PluginObj = {
  visitor: {},
  post({ ast }) {
    t.traverseFast(ast, (node) => {
      if (
        !t.isCallExpression(node) ||
        node.arguments.length !== 1 ||
        node.callee.loc ||
        !t.isMemberExpression(node.callee)
      )
        return;
      if (t.isIdentifier(node.callee.property, { name: 'concat' }) && startsWithString(node))
        node.arguments.push(t.stringLiteral(''));
    });
  },
};

/** AngularJS and RequireJS read the names of parameters, which the wrapper of an async function lacks. */
const parametersOfWrappers = ({ prefix }: Job): PluginObj => ({
  visitor: {},
  post({ ast }) {
    const isOwn = (node: t.Node): node is t.Identifier => t.isIdentifier(node) && node.name.startsWith(prefix);
    const [wrapped, wrappers] = [new Map<string, t.Node[]>(), new Map<t.Function, string>()];
    function noteValue(id: t.Node, value?: t.Node | null): void {
      if (isOwn(id) && t.isFunctionExpression(value)) wrapped.set(id.name, value.params);
      else if (isOwn(id) && t.isCallExpression(value)) noteValue(id, value.arguments[0]);
    }
    t.traverseFast(ast, (node) => {
      if (t.isVariableDeclarator(node)) noteValue(node.id, node.init);
      else if (t.isAssignmentExpression(node)) noteValue(node.left, node.right);
      else if (t.isFunction(node) && t.isBlockStatement(node.body) && node.params.some(isOwn)) {
        const [first] = node.body.body;
        const callee = t.isReturnStatement(first) && t.isCallExpression(first.argument) && first.argument.callee;
        if (callee && t.isMemberExpression(callee) && isOwn(callee.object)) wrappers.set(node, callee.object.name);
      }
    });
    for (const [wrapper, name] of wrappers)
      wrapper.params = wrapper.params.map((parameter, index) => {
        const original = wrapped.get(name)?.[index];
        return t.isIdentifier(original) ? t.identifier(original.name) : parameter;
      });
  },
});

export function corrections(job: Job): PluginObj[] {
  const { plugins, lacking } = job.plan;
  return [
    plugins.includes('transform-object-rest-spread') && restOfOwnSource,
    plugins.includes('transform-block-scoping') && classesInLoops,
    plugins.includes('transform-typeof-symbol') && typeofWithoutReading,
    plugins.includes('transform-exponentiation-operator') && powersOfBigInts,
    plugins.includes('transform-template-literals') && templatesByToString,
    plugins.includes('transform-async-to-generator') && parametersOfWrappers(job),
    lacking.some((name) => name.endsWith('parameter-shadowing')) && hiddenFunctionNames,
  ].filter((plugin) => !!plugin);
}
