import ts from 'typescript';
import { expect, it } from 'vitest';
import { SHORT_NAMES } from '../../scripts/build/short-names';
import { fromRoot } from '../../scripts/shared/files';

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(fromRoot('tsconfig.json'), {}, ts.sys);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

/** Each read or write of a shortened name, with the type that it is looked up on. */
function findUses(node, uses = []) {
  if (ts.isPropertyAccessExpression(node)) uses.push([node.name, node.expression]);
  if (ts.isObjectBindingPattern(node))
    uses.push(...node.elements.map((field) => [field.propertyName ?? field.name, node]));
  ts.forEachChild(node, (child) => void findUses(child, uses));
  return uses;
}

const USES = fileNames
  .flatMap((file) => findUses(program.getSourceFile(file)))
  .filter(([name]) => Object.hasOwn(SHORT_NAMES, name.text))
  .map(([name, object]) => ({ name, type: checker.getTypeAtLocation(object).getNonNullableType() }));

it("a name is shortened only on esfill's own types", () => {
  const isOwn = ({ name, type }) =>
    fileNames.includes(type.getProperty(name.text)?.valueDeclaration?.getSourceFile().fileName);
  expect(USES.filter((use) => !isOwn(use)).map(({ name }) => name.parent.getText())).toEqual([]);
});

it('no type has two fields with one short name', () => {
  for (const { type } of USES) {
    const names = type.getProperties().map(({ name }) => SHORT_NAMES[name] ?? name);
    expect(names, checker.typeToString(type)).toEqual([...new Set(names)]);
  }
});

it('every shortened name is in use', () => {
  expect([...new Set(USES.map(({ name }) => name.text))].sort()).toEqual(Object.keys(SHORT_NAMES).sort());
});
