// Step 4: selects the features that the code uses and the targets lack, and makes their script.
import { expandNames, idOf } from '../catalog/catalog';
import { withoutGaps } from '../extras/extras';
import type { Project } from '../project/project';
import { requestsOf } from '../scan/program';
import type { Usage } from '../scan/usage';
import { polyfillScript } from '../script/polyfills';
import { contentsOf, type Selection, usesModernSyntax } from '../script/selection';
import type { Costs } from '../script/size';
import { forNamelessWorklet, isNamelessWorklet } from '../script/worklets';
import { everythingFor } from '../targets/host-marks';
import { idsLacking, isBrowser, isV8, type Target } from '../targets/targets';

export interface ScriptRequest {
  targets: Target[];
  /** What the code uses. If that is unknown, the script has everything that the targets lack. */
  usages?: Usage[] | 'unknown';
  /** Features, or parts of features, that are asked for by name, as by an import of core-js. */
  features?: string[];
  /** Gaps that are asked for by name. */
  gaps?: string[];
  /** Whether the program needs the syntax of ES2015, so that the script may use it too. */
  isModern?: boolean;
  isForDevelopment?: boolean;
  /** Leaves out the option `include`, because another script has that or `features` lists it. */
  isExact?: boolean;
}

export interface Script {
  /** One line, with no line break. Empty if there is nothing to add. */
  code: string;
  /** The gzipped bytes of each feature and extra polyfill. They are not measured for development. */
  costs: Costs;
  request: ScriptRequest;
  selection: Required<Selection>;
}

export async function select(project: Project, request: ScriptRequest): Promise<Required<Selection>> {
  const { targets, usages, isModern = false, isForDevelopment = false } = request;
  const { options, extras } = project;
  const used = usages === 'unknown' ? everythingFor(targets, isForDevelopment) : requestsOf(usages ?? [], targets);
  const wantedGaps = usages === 'unknown' ? extras.all : usages ? extras.wantedBy(usages) : (request.gaps ?? []);
  const isServed = project.serves(targets);
  const lacking = isServed ? idsLacking(targets) : [];
  const gaps = isServed ? extras.lackingOf(wantedGaps, targets) : [];
  return {
    features: [...new Set([...used, ...(request.features ?? [])])]
      .filter((each) => lacking.includes(idOf(each)))
      .sort(),
    lacking,
    include: isServed && !request.isExact ? withoutGaps(options.include) : [],
    exclude: withoutGaps(options.exclude),
    targets,
    gaps,
    extras: await extras.for(gaps, targets),
    isModern,
    isForDevelopment,
  };
}

export async function scriptFor(project: Project, request: ScriptRequest): Promise<Script> {
  const selection = await select(project, request);
  const { targets, lacking, extras, isForDevelopment } = selection;
  const { features, omissions, properties } = contentsOf(selection);
  if (!features.length && !extras.length) return { code: '', costs: {}, request, selection };
  const language = [targets.length && targets.every(isV8), targets.every(isBrowser), usesModernSyntax(selection)];
  const inputs = [features, omissions, properties, lacking, language, isForDevelopment, extras];
  const { code, costs } = await project.results.remember('script', inputs, async () => {
    const built = await polyfillScript(selection);
    return { code: built.code.replaceAll('\n', ''), costs: built.costs };
  });
  const isNameless = Array.isArray(request.usages) && isNamelessWorklet(request.usages, targets);
  return { code: isNameless ? forNamelessWorklet(code) : code, costs, request, selection };
}

/** The features, or parts of features, that were asked for, without those that are there only as dependencies. */
export function wantedIn({ features, include, exclude }: Script['selection']): string[] {
  const excluded = expandNames(exclude);
  return [...new Set([...features, ...expandNames(include)])].filter((each) => !excluded.includes(idOf(each)));
}
