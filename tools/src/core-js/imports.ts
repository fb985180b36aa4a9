// Reads a build's imports of core-js from its module graph.
import { memoize } from '../util/collections';
import { fileOfModule } from '../util/files';
import { reachableFrom } from '../util/graph';
import { CORE_JS_PACKAGES } from './entries';
import type { CoreJsReplacement } from './replacement';
import { specifierOfStub } from './stubs';
import type { Unmatched } from './unmatched';

/** `Module` is the bundler's own representation of a module. */
export interface ModuleGraph<Module> {
  modules: Iterable<Module>;
  /** Its file, perhaps with a query. */
  idOf(module: Module): string;
  importersOf(module: Module): Module[];
}

export interface CoreJsImport {
  importer: string;
  features: string[];
  unmatched?: Unmatched;
  /** The files that import it, directly or indirectly. */
  reachedFrom: Set<string>;
}

const IN_PACKAGE = /.*node_modules\/((?:core-js(?:-pure)?|@babel\/runtime-corejs[23]|babel-runtime)\/.*)/;

/** For a file of core-js itself, or for an import that the bundler has left external. */
function specifierOfOriginal(file: string): string | undefined {
  if (CORE_JS_PACKAGES.test(file)) return file;
  return IN_PACKAGE.exec(file.replaceAll('\\', '/'))?.[1].replace(/(\/index)?\.js$/, '');
}

export function findCoreJsImports<Module>(
  coreJs: CoreJsReplacement | undefined,
  graph: ModuleGraph<Module>
): CoreJsImport[] {
  if (!coreJs) return [];
  const fileFor = (module: Module): string => fileOfModule(graph.idOf(module));
  const importersOf = memoize(graph.importersOf);

  const found: CoreJsImport[] = [];
  for (const module of graph.modules) {
    const file = fileFor(module);
    const replaced = specifierOfStub(file);
    const specifier = replaced ?? specifierOfOriginal(file);
    if (!specifier) continue;
    // A CommonJS plugin inserts proxy modules of its own, which have the same file.
    const files = importersOf(module).length ? importersOf(module).map(fileFor) : ['package.json'];
    const users = new Set(
      files.filter((each) => each !== file && !specifierOfStub(each) && !specifierOfOriginal(each))
    );
    if (!users.size && !replaced) continue;
    const reachedFrom = new Set(reachableFrom(module, importersOf).map(fileFor));
    for (const importer of users) {
      const { features, unmatched, stub } = coreJs.planFor(specifier, importer);
      // If a module that would normally get a stub was imported by its path, it is left to core-js.
      if (replaced || !stub) found.push({ importer, features, unmatched, reachedFrom });
    }
    if (!users.size) found.push({ importer: file, features: coreJs.planFor(specifier, file).features, reachedFrom });
  }
  return found.sort((a, b) =>
    `${a.importer} ${a.unmatched?.specifier}` < `${b.importer} ${b.unmatched?.specifier}` ? -1 : 1
  );
}

export const featuresAskedBy = (imports: CoreJsImport[]): string[] =>
  [...new Set(imports.flatMap(({ features }) => features))].sort();

/** For each group of source files, the features that it imports. An import that no group reaches counts for all. */
export function featuresImportedBy(groups: string[][], imports: CoreJsImport[]): string[][] {
  const reaching = imports.map(({ reachedFrom }) =>
    groups.filter((files) => files.some((file) => reachedFrom.has(file)))
  );
  return groups.map((files) =>
    featuresAskedBy(imports.filter((_, index) => !reaching[index].length || reaching[index].includes(files)))
  );
}
