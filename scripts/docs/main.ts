// Writes docs/features.md from what the features' modules state.
import { loadFeatures } from '../build/features';
import { markdownTable } from '../shared/figures';
import { write } from '../shared/files';

const PAGE = 'docs/features.md';
const code = (names: string[]): string => names.map((name) => `\`${name}\``).join(', ');

const features = (await loadFeatures()).sort((a, b) => (a.id < b.id ? -1 : 1));
const sections = [...new Set(features.map(({ builtIn }) => builtIn))].map((name) => {
  const rows = features
    .filter(({ builtIn }) => builtIn === name)
    .map(({ id, edition, ponyfills, needs, entryLoads = [], coreJs }) => [
      code([id]),
      edition ? `ES${edition}` : 'web',
      code(ponyfills),
      code([...needs, ...entryLoads]),
      code(coreJs),
    ]);
  return `## ${name}\n\n${markdownTable(['Feature', 'Edition', 'Ponyfill', 'Also installs', 'In core-js'], rows)}`;
});

const introduction = `# Features

Each of the ${features.length} features is installed by \`esfill/auto/<feature>\`. One with a ponyfill also has \`esfill/pony/<feature>\`. The edition is the first \`esfill/auto/es…\` entry that includes it. \`npm run docs\` generates this page.`;

write(PAGE, [introduction, ...sections].join('\n\n'));
