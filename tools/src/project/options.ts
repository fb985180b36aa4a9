import { expandNames } from '../catalog/catalog';
import { checkExtraOptions, withoutGaps } from '../extras/extras';
import { Acceptance } from '../gaps/acceptance';
import { resolveTargets } from '../targets/query';
import { unknownName, UsageError } from '../util/errors';

export interface PluginOptions {
  /** A browserslist query, an engine such as `hermes 0.12`, or a device's code. By default, the project's browserslist configuration. */
  targets?: string | string[];
  /** Features, whole built-ins or web APIs to add whether or not the scan finds a use. */
  include?: string[];
  /** Features, whole built-ins or web APIs never to add. */
  exclude?: string[];
  /** Resolves the imports of core-js and of Babel's runtime for it to esfill's features. */
  replaceCoreJs?: boolean;
  /** Fails the build if the code uses something that the targets lack and esfill cannot provide. */
  check?: boolean;
  /** Compiles each output file that has syntax which a target lacks. */
  lower?: boolean;
  /** Also adds polyfills for the DOM and the web's APIs, where the code uses them and a target lacks them. */
  webApis?: boolean;
  /** By the name of a gap, the module or modules that fill it, as in `{ 'Intl.PluralRules': 'some-module' }`. */
  polyfills?: Record<string, string | string[]>;
  /** The names of the gaps, or of the packages, not to warn about. */
  accept?: string[];
  /** Gives pages a small loader, which fetches only the polyfills that the visitor's browser needs. */
  onDemand?: boolean;
  /** Prints what each feature costs and which expression needs it, as `esfill why` does. */
  why?: boolean;
}

type OptionType = [description: string, accepts: (value: unknown) => boolean];

const isList = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');
const isTableOfModules = (value: unknown): boolean =>
  typeof value === 'object' &&
  !!value &&
  !Array.isArray(value) &&
  Object.values(value).every((each) => isList([each].flat()) && each.length > 0);
const LIST: OptionType = ['a list of names', isList];
const FLAG: OptionType = ['true or false', (value) => typeof value === 'boolean'];

const OPTION_TYPES: Record<keyof PluginOptions, OptionType> = {
  targets: ['a query or a list of them', (value) => typeof value === 'string' || isList(value)],
  include: LIST,
  exclude: LIST,
  replaceCoreJs: FLAG,
  check: FLAG,
  lower: FLAG,
  webApis: FLAG,
  polyfills: ['an object with a module, or a list of modules, for each name', isTableOfModules],
  accept: LIST,
  onDemand: FLAG,
  why: FLAG,
};

/** Throws at once on options that would be invalid in any project. The message starts with `prefix`. */
export function checkOptions(options: PluginOptions = {}, prefix = 'esfill: '): PluginOptions {
  try {
    if (typeof options !== 'object' || !options || Array.isArray(options))
      throw new UsageError('the options must be an object');
    for (const [name, value] of Object.entries(options)) {
      if (!Object.hasOwn(OPTION_TYPES, name)) throw unknownName('option', name, Object.keys(OPTION_TYPES));
      const [description, accepts] = OPTION_TYPES[name as keyof PluginOptions];
      if (value !== undefined && !accepts(value)) throw new UsageError(`the option '${name}' must be ${description}`);
    }
    expandNames([...withoutGaps(options.include), ...withoutGaps(options.exclude)]);
    checkExtraOptions(options);
    new Acceptance(options.accept);
    // These queries may read the project's files, so they are checked only once the bundler has reported the project's
    // root.
    if (options.targets !== undefined && !/extends|config|stats/.test(String(options.targets)))
      resolveTargets(options.targets);
    return options;
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(prefix + error.message) : error;
  }
}
