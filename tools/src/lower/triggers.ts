// Decides whether a script has to be compiled: it has syntax that a target lacks, or that a target gets wrong.
import { syntaxIn } from '../scan/rules/syntax';
import type { SourceFile } from '../scan/source-file';
import { contains, type Node, parentOf } from '../syntax/tree';
import { type LoweringPlan, pluginFor } from './plan';

/** What Babel leaves to esfill's own plugins, or removes just by printing the file again. */
export const WITHOUT_PLUGIN = `bigint-literal hashbang indices-regex lookbehind-regex strict-parameter-shadowing
  template-literal-revision trailing-function-commas`.split(/\s+/);

const isInside = (node: Node, test: (outer: Node) => boolean): boolean =>
  !!node.parent && (test(node.parent) || isInside(node.parent, test));

/** By each of Babel's workarounds that the scan has no syntax for, whether a file can meet the engine's fault. */
const FAULTS: Record<string, (file: SourceFile) => boolean> = {
  'async-arrows-in-class': (file) =>
    file
      .all('ArrowFunctionExpression')
      .some((node) => node.async && isInside(node, ({ type }) => type === 'ClassBody')),
  'edge-default-parameters': (file) => file.all('AssignmentPattern').some((node) => parentOf(node).type === 'Property'),
  'firefox-class-in-computed-class-key': (file) =>
    file
      .all('ClassExpression')
      .some((node) => isInside(node, (outer) => 'static' in outer && 'key' in outer && contains(outer.key, node))),
  'safari-block-shadowing': (file) => file.all('VariableDeclaration').some(({ kind }) => kind !== 'var'),
  'safari-class-field-initializer-scope': (file) =>
    file
      .all('PropertyDefinition')
      .some(({ key, value }) => !!value && file.code.slice(key.end, value.start + 1).includes('(')),
  'safari-rest-destructuring-rhs-array': (file) =>
    file
      .all('ArrayPattern')
      .some(
        (node) => node.elements.at(-1)?.type === 'RestElement' && file.valueWritten(node)?.type === 'ArrayExpression'
      ),
  'tagged-template-caching': (file) => file.types.includes('TaggedTemplateExpression'),
  'v8-spread-parameters-in-optional-chaining': (file) =>
    file
      .all('CallExpression')
      .some(
        (call) =>
          call.arguments.slice(0, -1).some(({ type }) => type === 'SpreadElement') &&
          isInside(call, ({ type }) => type === 'ChainExpression')
      ),
  'v8-static-class-fields-redefine-readonly': (file) =>
    file
      .all('PropertyDefinition')
      .some((node) => node.static && /^(name|length)$/.test(file.nameOf(node.key, node.computed) ?? 'name')),
};

/** The syntax and the faults for which the file has to be compiled. */
export function reasonsToLower(file: SourceFile, { plugins, lacking }: LoweringPlan, isModule: boolean): string[] {
  const syntax = [...new Set(Array.from(syntaxIn(file), ([name]) => name))].filter(
    (name) =>
      plugins.includes(pluginFor(name)) ||
      (lacking.includes(name) && (WITHOUT_PLUGIN.includes(name) || (name === 'dynamic-import' && !isModule)))
  );
  const faults = Object.keys(FAULTS).filter(
    (name) => plugins.includes(`bugfix/transform-${name}`) && FAULTS[name](file)
  );
  return [...syntax, ...faults];
}
