// Scans the file that Babel is compiling, with the same analysis that the plugins and the command line use.
import type { NodePath } from '@babel/core';
import { recordOf } from '../catalog/catalog';
import { analyze } from '../scan/analyze';
import { needsThatCount } from '../scan/program';
import { LOOSE_ITERATOR, type Usage } from '../scan/usage';
import { ParseError } from '../syntax/parse';
import { marksHost } from '../targets/host-marks';
import { UsageError } from '../util/errors';
import { fileOf, isMember } from './uses';

const MAY_MAKE_ITERATOR = /\.(keys|values|entries)(\?\.)?\(\s*\)|matchAll|Symbol\.iterator|\bIterator\.|\byield\b/;

/** Babel may be given TypeScript under any file name, as happens with the scripts of Vue and Svelte components. */
function scan(code: string, filename: string): Usage | undefined {
  for (const path of [filename, 'file.tsx', 'file.ts']) {
    try {
      return analyze(code, path);
    } catch (error) {
      if (![ParseError, UsageError].some((kind) => error instanceof kind)) throw error;
    }
  }
  return undefined;
}

export class FileScan {
  /**
   * Undefined if only Babel can parse the file, as with Flow's types. Each name then counts for every feature that it
   * could mean.
   */
  readonly usage: Usage | undefined;
  readonly hasLooseIterator: boolean;
  /** The offsets of the names that may be iterator helpers. */
  private readonly helperOffsets: Set<number>;

  constructor(
    private readonly code: string,
    filename: string
  ) {
    const usage = (this.usage = code ? scan(code, filename) : undefined);
    this.hasLooseIterator = usage?.traits.includes(LOOSE_ITERATOR) ?? (!code || MAY_MAKE_ITERATOR.test(code));
    const needs = usage?.needs.filter(needsThatCount([usage])) ?? [];
    this.helperOffsets = new Set(needs.flatMap(({ id, offsets }) => (id.startsWith('iterator/') ? offsets : [])));
  }

  /**
   * Whether the scan has seen this use of a name. It has not seen code that a plugin generated, such as Babel's
   * helpers.
   */
  hasSeen({ node: { start, end } }: NodePath, name: string): boolean {
    return !!this.usage && start != null && this.code.slice(start, end!).includes(name);
  }

  /** Whether this is a use of a global that marks a host, and the program only tests for it or uses it behind a test. */
  isAskedAfter(id: string, path: NodePath): boolean {
    if (!marksHost(id)) return false;
    const { start } = isMember(path) ? path.node.property : path.node;
    if (this.usage) return !this.usage.needs.some((need) => need.id === id && need.offsets.includes(start!));
    // Without a scan, any test in the file counts.
    return recordOf(id).names.some((name) => this.code.includes(`typeof ${name}`) || this.code.includes(`.${name} `));
  }

  /** Whether the member with this property may be an iterator helper. */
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
