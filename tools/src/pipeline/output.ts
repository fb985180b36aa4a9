// A build's output, as the steps of the pipeline see it. Each bundler's adapter, and `inject`, supplies one.
import { withInlineMapUpdated } from '../source-maps/comment';
import { updatingMapAt } from '../source-maps/update';

export interface Output<File extends OutputFile = OutputFile> {
  files: File[];
  /** Adds a file, which `importers` now import first. The same file may be added again. Classic scripts need none. */
  add?(path: string, code: string, importers: File[]): void;
}

export interface OutputFile {
  /** Its path in the output, perhaps with a query. */
  name: string;
  /** What messages call it, if that is not its name. */
  shownAs?: string;
  /** Whether it is known to run as an ES module. */
  isModule?: boolean;
  /** Whether it has `import` statements, which run before its own code. This is needed only for an entry. */
  hasImports?: boolean;
  read(): string;
  /** Replaces its code, together with any source map that is kept apart from the code. */
  replace(edit: Edit): void;
}

export interface Edit {
  code: string;
  /** Turns a source map of the old code into one of the new. */
  updateMap(json: string): string;
  /** Set if the edit only inserts a line, since some bundlers can do that by themselves. */
  insertion?: { offset: number; text: string; statement: string };
}

/** Replaces a file's code, and keeps its source map right, be it inline or separate. */
export function editFile(file: OutputFile, edit: Edit): void {
  const place = `the end of ${file.shownAs ?? file.name}`;
  file.replace({ ...edit, code: updatingMapAt(place, () => withInlineMapUpdated(edit.code, edit.updateMap)) });
}

/** A file that is not in any output yet, and has no source map. */
export function memoryFile(name: string, code: string): OutputFile {
  return { name, read: () => code, replace: (edit) => void (code = edit.code) };
}
