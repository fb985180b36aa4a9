// Divides the gzipped bytes of a script among its features.
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { withNeeds } from '../catalog/catalog';
import { parse } from '../syntax/parse';
import { type Node, runtimeNodes } from '../syntax/tree';
import { reachableFromAll } from '../util/graph';
import { featureOfEntry, type PlainScript } from './plain-script';
import { type Costs, gzippedLength } from './size';

/** esbuild starts each module of a bundle with its path. */
const MODULE_START = /^\/\/ (\S+\.mjs)$/gm;

/** What gzip adds to any text. */
const GZIP_OVERHEAD = 20;

function namesDeclaredBy(statement: Node): string[] {
  if (statement.type === 'FunctionDeclaration') return [statement.id!.name];
  if (statement.type !== 'VariableDeclaration') return [];
  return statement.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? id.name : []));
}

/** By module, the features whose installation reaches some of its code. */
function usersOfModules(bundle: string, features: string[]): Map<string, string[]> {
  const starts = [...bundle.matchAll(MODULE_START)];
  const statements = parse(bundle, 'script.mjs').body.map((node: Node) => ({
    module: starts.findLast(({ index }) => index <= node.start)?.[1] ?? '',
    declares: namesDeclaredBy(node),
    reads: new Set([...runtimeNodes(node)].flatMap((each) => (each.type === 'Identifier' ? each.name : []))),
  }));
  const declarations = new Map(statements.flatMap((each) => each.declares.map((name) => [name, each] as const)));
  const users = new Map<string, string[]>();
  for (const id of features) {
    const reached = reachableFromAll(
      statements.filter(({ module }) => featureOfEntry(module) === id),
      ({ reads }) => [...reads].flatMap((name) => declarations.get(name) ?? [])
    );
    for (const module of new Set(reached.map((each) => each.module)))
      users.set(module, [...(users.get(module) ?? []), id]);
  }
  return users;
}

/** The minified code, by the module that it came from. */
function codeOfModules({ code, map }: PlainScript): Map<string, string> {
  const lines = code.split('\n');
  const parts = new Map<string, string>();
  let last = { source: '', line: 0, column: 0 };
  eachMapping(new TraceMap(map), ({ source, generatedLine: line, generatedColumn: column }) => {
    const text = lines[last.line - 1]?.slice(last.column, line === last.line ? column : undefined) ?? '';
    parts.set(last.source, (parts.get(last.source) ?? '') + text);
    last = { source: source ?? '', line, column };
  });
  return parts;
}

export function costsOf(script: PlainScript, features: string[]): Costs {
  const users = usersOfModules(script.bundle, features);
  const needs = new Map(features.map((id) => [id, withNeeds([id]).filter((need) => need !== id)]));
  const weights = new Map(features.map((id) => [id, 1]));
  for (const [module, code] of codeOfModules(script)) {
    // A feature is not charged for code that one of its dependencies has already brought.
    const all = users.get(module) ?? [];
    const payers = all.filter((id) => !needs.get(id)!.some((need) => all.includes(need)));
    const share = Math.max(0, gzippedLength(code) - GZIP_OVERHEAD) / payers.length;
    for (const id of payers) weights.set(id, weights.get(id)! + share);
  }
  const scale = gzippedLength(script.code) / [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  return Object.fromEntries([...weights].map(([id, weight]) => [id, Math.round(weight * scale)]));
}
