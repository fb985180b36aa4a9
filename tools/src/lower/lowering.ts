// The option `lower`: what a project's targets lack, and the scripts that have been compiled for them.
import { readFileSync } from 'node:fs';
import type { Results } from '../cache/results';
import { hasGap, syntaxGap } from '../gaps/gaps';
import { SYNTAX_ENTRIES } from '../gaps/syntax-entries';
import type { Target } from '../targets/targets';
import { hashOf } from '../util/hash';
import { CompilerError, pathOfSwc } from './compilers';
import type { Lowered } from './lower';

export const syntaxLacking = (targets: Target[]): string[] =>
  Object.keys(SYNTAX_ENTRIES).filter((name) => targets.some((target) => hasGap(target, syntaxGap(name))));

export class Lowering {
  /** Changes whenever the same code would be compiled differently. */
  readonly fingerprint: string;
  private readonly lacking: string[];

  /** `notify` is told of each script that a compiler has refused. */
  constructor(
    targets: Target[],
    private readonly root: string,
    private readonly results: Results,
    private readonly notify: (notice: string) => void
  ) {
    this.lacking = syntaxLacking(targets);
    const swc = pathOfSwc(root);
    this.fingerprint = hashOf(results.codeHash, this.lacking, swc && JSON.parse(readFileSync(swc, 'utf8')).version);
  }

  /** Whether `of` would compile this script. */
  async changes(code: string): Promise<boolean> {
    return this.lacking.length > 0 && !!(await import('./lower')).parseIfLowerable(code, this.lacking);
  }

  /** Returns nothing if the script is to stay as it is. The scan then reports what is wrong with it. */
  async of(code: string, path: string, isModule = false): Promise<Lowered | undefined> {
    if (!this.lacking.length) return undefined;
    // Nearly every engine that runs a module has `import()` too, and a bundler may still look for those calls.
    const lacking = this.lacking.filter((syntax) => !isModule || syntax !== 'dynamic-import');
    try {
      return await this.results.remember('lowered', [this.fingerprint, code, isModule], async () =>
        (await import('./lower')).lower(code, path, lacking, this.root)
      );
    } catch (error) {
      if (!(error instanceof CompilerError)) throw error;
      this.notify(`${path} was not lowered, because the compiler says: ${error.message}`);
      return undefined;
    }
  }
}
