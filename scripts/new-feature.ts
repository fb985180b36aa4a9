// Starts a feature: `npm run new-feature -- Array.prototype.lastItem --edition 2028`.
import { existsSync } from 'node:fs';
import { program } from 'commander';
import { format, resolveConfig } from 'prettier';
import { camelCase } from '../tools/src/util/format';
import { fromRoot, write } from './shared/files';
import { CORE_JS } from './support/published';

const { edition } = program
  .name('npm run new-feature --')
  .description("Writes a feature's module and a file for its cases.")
  .argument('<name>', 'a method or a static, such as Array.prototype.flat or Object.hasOwn')
  .requiredOption('--edition <year>', 'the edition of ECMAScript that has it', Number)
  .parse()
  .opts();

const [name] = program.args;
const [, builtIn, prototype = '', key] =
  /^([A-Z]\w*)(\.prototype)?\.([a-z]\w*)$/.exec(name) ??
  program.error(`'${name}' is not a name like Array.prototype.flat or Object.hasOwn.`);
if (!(edition >= 2015)) program.error('The edition is a year from 2015 on.');

const kebabCase = (text: string): string =>
  text
    .replace('RegExp', 'Regexp')
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-')
    .toLowerCase();

const id = `${kebabCase(builtIn)}/${kebabCase(key)}`;
const coreJs = [`es.${id.replace('/', '.')}`].filter((module) => CORE_JS[module]);
const maker = prototype ? 'methodPonyfill' : 'ponyfill';

const files = {
  [`src/builtins/${id}.ts`]: `import { defineFeature, ${maker} } from '../../install/feature';
    import type { About } from '../../types/internal';

    export const about: About = { edition: ${edition}, names: ['${name}'], coreJs: ${JSON.stringify(coreJs)} };

    function ${key}(${prototype && 'this: unknown'}): unknown {
      throw new Error('Write the algorithm of ${name}.');
    }

    export const feature = defineFeature(() => ${builtIn}${prototype}, '${key}', ${key});

    /**
     * Say what it does.
     * @example ${camelCase(id)}(); // 'the result'
     */
    export const ${camelCase(id)}: (${prototype && 'receiver: unknown'}) => unknown = ${maker}(feature);`,
  [`test/builtins/${id.replace('/', '-')}.cases.js`]: `import { feature, same } from '../conformance/harness.js';

    feature('${id}', {
      'say what it shows'() {
        same(${builtIn}${prototype}.${key}(), 'the result');
      },
    });`,
};

const taken = Object.keys(files).find((path) => existsSync(fromRoot(path)));
if (taken) program.error(`${taken} exists already.`);
for (const [path, code] of Object.entries(files)) {
  write(path, await format(code, { ...(await resolveConfig(fromRoot(path))), filepath: path }));
  console.log(`Wrote ${path}`);
}
console.log(`Fill them in while \`npm run watch -- ${id}\` runs.`);
