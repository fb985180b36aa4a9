// The order in which a page or a worker runs its scripts as it starts.
import { isExecutable, type ScriptElement, urlIn } from '../html/page';
import { dependenciesFirst } from '../util/graph';
import type { Code } from './code';
import type { Document } from './documents';
import type { Loads } from './loads';

const isDeferred = (script: ScriptElement): boolean =>
  script.attributes.type === 'module' || ('defer' in script.attributes && urlIn(script) !== undefined);

export const withImports = (roots: Code[], loads: Loads): Code[] =>
  dependenciesFirst(roots, ({ name, links }) => loads.at(links.staticImports, name));

export function startUpOf({ name, parsed, codeOf }: Document, loads: Loads): Code[] {
  const tags = parsed.scripts.filter(isExecutable).toSorted((a, b) => +isDeferred(a) - +isDeferred(b));
  const roots = tags.flatMap((tag) => codeOf.get(tag) ?? loads.at([urlIn(tag) ?? ''], name, parsed.base?.href));
  return withImports(roots, loads);
}
