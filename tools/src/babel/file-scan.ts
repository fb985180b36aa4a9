// The scan of the file that Babel is compiling. It is the one that the plugins and the command line use.
import type { NodePath } from '@babel/core';
import { UsageError } from '../errors';
import { analyze } from '../scan/analyze';
import { LOOSE_ITERATOR, needsThatCount, type Usage } from '../scan/usage';
import { ParseError } from '../syntax/parse';
import { fileOf } from './uses';

const MAY_MAKE_ITERATOR = /\.(keys|values|entries)(\?\.)?\(\s*\)|matchAll|Symbol\.iterator|\bIterator\.|\byield\b/;

/** Babel may be given TypeScript under any name, as it is for the scripts of components. */
function scan(code: string, filename: string): Usage | undefined {
  for (const path of [filename, 'file.tsx', 'file.ts']) {
    try {
      return analyze(code, path);
    } catch (error) {
      if (![ParseError, UsageError, RangeError].some((kind) => error instanceof kind)) throw error;
    }
  }
  return undefined;
}

export class FileScan {
  /** Undefined if only Babel can parse the file, as with Flow's types. Then every name counts for all that it may be. */
  readonly usage: Usage | undefined;
  readonly hasLooseIterator: boolean;
  /** Where the names of iterators' helpers are. */
  private readonly helperOffsets: Set<number>;

  constructor(
    private readonly code: string,
    filename: string
  ) {
    const usage = (this.usage = code ? scan(code, filename) : undefined);
    this.hasLooseIterator = usage?.facts.includes(LOOSE_ITERATOR) ?? (!code || MAY_MAKE_ITERATOR.test(code));
    const needs = usage?.needs.filter(needsThatCount([usage])) ?? [];
    this.helperOffsets = new Set(needs.flatMap(({ id, offsets }) => (id.startsWith('iterator/') ? offsets : [])));
  }

  /** Whether the scan has read this use of a name. It has not if a plugin made it, as with Babel's helpers. */
  hasSeen({ node: { start, end } }: NodePath, name: string): boolean {
    return !!this.usage && start != null && this.code.slice(start, end!).includes(name);
  }

  /** Whether the member with this property may be a helper of an iterator. */
  mayBeHelper({ node: { start } }: NodePath): boolean {
    return start != null && (this.usage ? this.helperOffsets.has(start) : this.hasLooseIterator);
  }
}

const scans = new WeakMap<object, FileScan>();

export function scanOf(path: NodePath): FileScan {
  const file = fileOf(path);
  if (!scans.has(file)) scans.set(file, new FileScan(file.code, file.opts.filename ?? 'file.js'));
  return scans.get(file)!;
}
