import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { entryFile, inOrder } from '../catalog';
import { ENTRIES, featuresOf, needsModule, NOT_NEEDED } from '../core-js';
import type { Node } from '../scan/parse';
import type { Target } from '../targets/targets';

export const CORE_JS = /^core-js(-pure)?(\/|$)/;

const CACHE = 'node_modules/.cache/esfill';

/** A real file, since the bundlers differ on virtual ones. Its package.json keeps it from being shaken out. */
function writeModule(imports: string[]): string {
  const code = `${imports.map((path) => `import ${JSON.stringify(path)};\n`).join('')}export {};\n`;
  const file = resolve(CACHE, `${createHash('sha256').update(code).digest('hex').slice(0, 16)}.mjs`);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(join(CACHE, 'package.json'), '{ "sideEffects": true }\n');
  writeFileSync(file, code);
  return file;
}

/** The specifier of an import or a `require` whose value is used. */
function specifierUsedForValue(node: Node): unknown {
  if (node.source) return node.type !== 'ImportDeclaration' || node.specifiers.length ? node.source.value : undefined;
  const isRequire = node.type === 'CallExpression' && node.callee.name === 'require';
  return isRequire && node.parent!.type !== 'ExpressionStatement' ? node.arguments[0]?.value : undefined;
}

/** Resolves imports of core-js to esfill's features. */
export class CoreJsImports {
  /** What stays with core-js. */
  readonly left = new Set<string>();
  private readonly usedForValue = new Set<unknown>();

  constructor(
    private readonly targets: Target[],
    private readonly isWanted: (id: string) => boolean
  ) {}

  /** esfill's side-effect entries export nothing, so an import that takes a value has to stay. */
  noteImports(nodes: Node[]): void {
    for (const node of nodes) this.usedForValue.add(specifierUsedForValue(node));
  }

  resolve(specifier: string, importer: string | undefined): string | undefined {
    const modules = ENTRIES[specifier.replace(/(\/index)?(\.js)?$/, '')];
    if (!modules || this.usedForValue.has(specifier)) return void this.left.add(specifier);

    const isLacking = (module: string): boolean => this.targets.some((target) => needsModule(target, module));
    const kept = modules.filter((module) => !featuresOf(module).length && !NOT_NEEDED[module] && isLacking(module));
    for (const module of kept) this.left.add(`core-js/modules/${module}`);
    if (kept.length === modules.length) return undefined;

    const require = createRequire(resolve(importer?.replace(/^\0|\?.*/g, '') || 'package.json'));
    const features = inOrder(modules.flatMap(featuresOf)).filter(this.isWanted);
    return writeModule([
      ...features.map(entryFile),
      ...kept.map((module) => require.resolve(`core-js/modules/${module}`)),
    ]);
  }
}
