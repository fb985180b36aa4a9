// The option `accept`, which names the gaps, packages and manual steps that get no warning.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { esfill, support } from '../catalog/catalog';
import { unknownName } from '../util/errors';
import { titleOf } from './gaps';

/** A library that is meant to patch its users' globals. */
export const LIBRARY_BUILD = 'library';

/** The kinds of step that the tools leave to the user. */
const MANUAL_STEP_NAMES = [
  'css',
  'digest',
  'fragment',
  'hashed-name',
  'offline-list',
  'srcdoc',
  'template',
  'unreached-worker',
] as const;

export type ManualStepName = (typeof MANUAL_STEP_NAMES)[number];

/** A package, alone or with the name of one gap or `*` after a colon. */
const OF_PACKAGE = /^((?:@[\w.~-]+\/)?[a-z\d][a-z\d._~-]*)(?::(.+))?$/;

const asPath = (name: string): string => `${name.toLowerCase().replace('(', '.(')}.`;

/** A gap goes by its name, or by what a warning calls it. A global covers its members and its constructor. */
const covers = (name: string, gap: string): boolean =>
  [gap, titleOf({ name: gap })].some((each) => asPath(each).startsWith(asPath(name)));

function knownNames(): string[] {
  const { syntax, language, web, css } = support().gaps;
  // An accepted name stays valid if a later esfill provides that feature.
  const given = esfill().features.flatMap((feature) => feature.names);
  return [...Object.keys({ ...syntax, ...language, ...web, ...css }), ...given, ...MANUAL_STEP_NAMES, LIBRARY_BUILD];
}

/** The innermost package that a path goes through. */
const packageOf = (file: string): string | undefined =>
  /.*(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(file.replaceAll('\\', '/'))?.[1];

function isInstalled(name: string, root: string): boolean {
  const folders = createRequire(join(root, 'package.json')).resolve.paths(name) ?? [];
  return folders.some((folder) => [name, `.pnpm/node_modules/${name}`].some((path) => existsSync(join(folder, path))));
}

export class Acceptance {
  private readonly rules: { gap?: string; package?: string }[];
  /** The names that are not gaps. Each is taken for a package, unless no such package turns up. */
  private readonly doubtful = new Set<string>();

  constructor(names: string[] = []) {
    const known = names.length ? knownNames() : [];
    const isGap = (name: string): boolean => known.some((gap) => covers(name, gap));
    this.rules = names.map((name) => {
      if (isGap(name)) return { gap: name };
      const [, owner, gap] = OF_PACKAGE.exec(name) ?? [];
      if (!owner || (gap && gap !== '*' && !isGap(gap))) throw unknownName('gap', gap ?? name, known);
      if (!gap && !owner.startsWith('@')) this.doubtful.add(owner);
      return { package: owner, gap: gap === '*' ? undefined : gap };
    });
  }

  /** `file` is the source file that has the use. */
  readonly accepts = ({ name }: { name: string }, file = ''): boolean => {
    const owner = packageOf(file);
    this.doubtful.delete(owner!);
    return this.rules.some(
      (rule) => (!rule.package || rule.package === owner) && (!rule.gap || covers(rule.gap, name))
    );
  };

  /** Call this after the uses have been seen. A name that is neither among them nor installed is a misspelt gap. */
  requireKnownPackages(root: string): void {
    const name = [...this.doubtful].find((each) => !isInstalled(each, root) && !isInstalled(each, process.cwd()));
    if (name) throw unknownName('gap', name, knownNames());
  }
}
