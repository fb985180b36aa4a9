// Finds the selectors that make `querySelector` and its like throw in an old browser.
import { cssGap, featuresInSelector } from '../../gaps/css-features';
import type { Call } from '../../syntax/calls';
import { isFunction, type Node, runtimeNodes } from '../../syntax/tree';
import { once } from '../../util/collections';
import { isInTry } from '../guards';
import type { SourceFile } from '../source-file';
import type { Context } from './context';
import { mayUseJQuery } from './web-members';

const TAKES_SELECTOR = /^(querySelector(All)?|closest|matches|(webkit|ms)MatchesSelector)$/;

/** jQuery has its own `closest`, and its own `:has()`. */
const isOfDom = (file: SourceFile, { callee }: Call): boolean => {
  const key = callee.type === 'MemberExpression' ? file.keyOf(callee) : undefined;
  return TAKES_SELECTOR.test(key ?? '') && !(key === 'closest' && mayUseJQuery(file));
};

/** Whether a function of this file hands one of its parameters to the DOM as a selector. */
function passesSelectorOn(file: SourceFile, { callee }: Call): boolean {
  const helper = file.valueOf(callee);
  if (!isFunction(helper)) return false;
  const names = helper.params.flatMap((parameter) => (parameter.type === 'Identifier' ? parameter.name : []));
  return runtimeNodes(helper).some((node) => {
    if (node.type !== 'CallExpression' || !isOfDom(file, node) || isInTry(node)) return false;
    return node.arguments.some((argument) =>
      runtimeNodes(argument).some((each) => each.type === 'Identifier' && names.includes(each.name))
    );
  });
}

/** The constant parts of a string, with a name in the place of each other part. */
function outlineOf(file: SourceFile, expression: Node): string {
  const node = file.valueOf(expression);
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join('_');
  return file.textOf(node) ?? '';
}

/** The features that the file asks `CSS.supports` about. */
const testedIn = (file: SourceFile): string[] =>
  file
    .all('Literal')
    .flatMap((node) => (/^\(?selector\(/.test(file.textOf(node) ?? '') ? featuresInSelector(file.textOf(node)!) : []));

export function findSelectors({ file, found }: Context): void {
  if (![...file.accessesByKey.keys()].some((key) => TAKES_SELECTOR.test(key ?? ''))) return;
  const texts = [
    ...file.all('Literal').map(({ value }) => value),
    ...file.all('TemplateElement').map(({ value }) => value.cooked),
  ];
  if (!texts.some((text) => typeof text === 'string' && text.includes(':') && featuresInSelector(text).length)) return;
  const tested = once(() => testedIn(file));
  for (const call of file.all('CallExpression'))
    for (const argument of call.arguments.slice(0, 2)) {
      const names = featuresInSelector(outlineOf(file, argument));
      if (!names.length || isInTry(call) || !(isOfDom(file, call) || passesSelectorOn(file, call))) continue;
      for (const name of names.filter((each) => !tested().includes(each))) found.gap(cssGap(name), argument);
    }
}
