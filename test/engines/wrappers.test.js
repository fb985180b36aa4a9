// A program must not be able to tell that esfill has wrapped a native, or met another library's wrapper.
import { parse } from 'acorn';
import { simple } from 'acorn-walk';
import { expect, it } from 'vitest';
import { bundle } from '../support/bundle';
import { read } from '../../scripts/shared/files';
import { AUTO, evaluate, OLD_ENGINES, onEngines } from '../support/engines';

/** Is the same with esfill as with a blank script, which keeps the files' numbers alike. */
async function expectNoChange(engine, program, options) {
  const [bare, loaded] = await Promise.all(['', AUTO].map((script) => evaluate(engine, [script], program, options)));
  const withoutFolder = (value) => JSON.stringify(value).replace(/esfill-\w+|127\.0\.0\.1:\d+/g, '');
  expect(withoutFolder(loaded)).toBe(withoutFolder(bare));
  return bare;
}

onEngines(OLD_ENGINES, (engine) => {
  it('an error starts at its caller', async ({ skip }) => {
    skip(engine.kind === 'qt', "Qt's stacks cannot be changed, and so start in the wrapper");
    const [[message]] = await expectNoChange(
      engine,
      () => {
        function makeErrors() {
          return [new Error('m: 1'), new TypeError('two\nlines'), new RangeError()];
        }
        return makeErrors().map((error) => [
          error.message,
          String(error.stack || error.stackTrace)
            .split('\n')
            .slice(0, 3),
          error.fileName,
          error.lineNumber,
          error.columnNumber,
          Object.keys(error).filter((key) => key !== 'message'),
        ]);
      },
      { isFresh: true }
    );
    expect(message).toBe('m: 1');
  });

  it('what libraries check for being native still is', async ({ skip }) => {
    skip(engine.name === 'qt-5.9', 'Qt 5.9 prints no function as native');
    const program = () => {
      const root = Function('return this')();
      const paths = 'Symbol Map Set WeakMap Promise Reflect.ownKeys Object.defineProperty Object.create'.split(' ');
      return paths.filter((path) =>
        /native code/.test(path.split('.').reduce((owner, key) => owner && owner[key], root))
      );
    };
    const [bare, loaded] = await Promise.all([[], [AUTO]].map((scripts) => evaluate(engine, scripts, program)));
    expect(bare).toContain('Object.create');
    expect(loaded).toEqual(expect.arrayContaining(bare));
  });
});

onEngines(['node-0.10', 'node-4', 'node-6', 'node-8', 'node-12', 'chromium-67'], (engine) => {
  it("V8's hooks on Error work, and can be taken back", async () => {
    const result = await expectNoChange(engine, () => {
      Error.prepareStackTrace = (_, frames) => frames.length > 0;
      const hooked = new TypeError().stack;
      delete Error.prepareStackTrace;
      Error.stackTraceLimit = 1;
      return [hooked, 'prepareStackTrace' in Error, new Error('m').stack.split('\n').length];
    });
    expect(result).toEqual([true, false, 2]);
  });
});

onEngines(['node-6', 'node-8', 'node-12'], (engine) => {
  it("a subclass's stack is the engine's", async () => {
    const result = await expectNoChange(engine, () => {
      const Failure = Function('return class Failure extends Error {}')();
      return new Failure('m').stack.split('\n').slice(1, 3);
    });
    expect(result).toHaveLength(2);
  });
});

onEngines(['rhino', 'rhino-es6'], (engine) => {
  it("the engine's own errors, and Java's objects, are as they were", async () => {
    const result = await expectNoChange(engine, () => {
      const { java } = Function('return this')();
      const holder = {};
      Error.captureStackTrace(holder);
      const values = [undefined, java.lang.System, new java.util.ArrayList()];
      return [
        typeof holder.stack,
        new Error('m', 'file', 7).lineNumber,
        Number(new java.lang.String('1')),
        values.map((value) => Object.prototype.toString.call(value)),
      ];
    });
    expect(result.slice(0, 3)).toEqual(['string', 7, 1]);
  });
});

const PEERS = {
  'core-js': await bundle("require('core-js/es');"),
  'es6-shim': await bundle("require('es6-shim');"),
  bluebird: await bundle("window.Promise = require('bluebird');").then((code) => `var window = this;\n${code}`),
  promise: await bundle("(0, eval)('this').Promise = require('promise');").then((code) => `var self = this;\n${code}`),
  'a second copy': AUTO,
};

function everydayUse(finish) {
  const named = new RegExp('(?<a>b)', 'y');
  const results = [
    'abc'.replace(/a/, '1'),
    'a1b'.split(/\d/),
    'aa'.match(/a/g),
    /b/.test('ab'),
    named.exec('b').groups.a,
    named.test('ba'),
  ];
  Promise.all(new Set([1, Promise.resolve(2)])).then((values) => finish([results, Array.from(new Map([values]))]));
}

onEngines(['node-0.10', 'node-0.12', 'node-4', 'node-6', 'node-8', 'phantomjs'], (engine) => {
  it.each(Object.keys(PEERS))('works after %s', async (name) => {
    expect(await evaluate(engine, [PEERS[name], AUTO], everydayUse)).toEqual([
      ['1bc', ['a', 'b'], ['a', 'a'], true, 'b', false],
      [[1, 2]],
    ]);
  });

  it.each(['core-js', 'es6-shim'])('works before %s', async (name) => {
    expect(await evaluate(engine, [AUTO, PEERS[name]], everydayUse)).toEqual([
      ['1bc', ['a', 'b'], ['a', 'a'], true, 'b', false],
      [[1, 2]],
    ]);
  });
});

/** The expressions that a `return` may end in. */
function tailsOf(node) {
  if (node?.type === 'LogicalExpression') return tailsOf(node.right);
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(tailsOf);
  return node?.type === 'SequenceExpression' ? tailsOf(node.expressions.at(-1)) : [node];
}

it.each(['esfill.min.js', 'esfill.es2019.min.js'])('%s has none of the code that engines miscompile', (name) => {
  const code = read(`dist/${name}`);
  const found = [];
  simple(parse(code, { ecmaVersion: 5 }), {
    // Qt takes the call for a tail call, and drops the assignment.
    ReturnStatement({ argument }) {
      const isAssignedCall = (tail) =>
        tail?.type === 'AssignmentExpression' && tailsOf(tail.right).some(({ type }) => type === 'CallExpression');
      found.push(...tailsOf(argument).filter(isAssignedCall));
    },
    // V8 3 loses track of its stack when it gives up optimized code in the right-hand side.
    BinaryExpression(node) {
      if (node.left.raw === 'null' && node.right.type !== 'Identifier') found.push(node);
    },
  });
  expect(found.map(({ start, end }) => code.slice(start, end))).toEqual([]);
});
