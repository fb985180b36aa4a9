// An explanation as text, for `esfill why` and the option `why`.
import { summarizeTargets } from '../targets/targets';
import type { Cause, Explanation, Reason } from './explain';

const CAUSES_SHOWN = 2;

const formatCause = ({ file, line, column, expression, isGuess }: Cause): string =>
  `${file}:${line}:${column}  ${expression}${isGuess ? '  (a guess)' : ''}`;

function formatReason({ id, bytes, missingOn, repairedOn, causes, neededBy }: Reason, shown: number): string {
  const states = [
    ...(missingOn.length ? [`missing on ${summarizeTargets(missingOn)}`] : []),
    ...(repairedOn.length ? [`repaired on ${summarizeTargets(repairedOn)}`] : []),
  ];
  const details = causes.slice(0, shown).map(formatCause);
  if (causes.length > shown) details.push(`and ${causes.length - shown} more`);
  if (!causes.length)
    details.push(neededBy ? `needed by ${neededBy}` : 'asked for by name, or by an import of core-js');
  return [`${id}  ${bytes} bytes  ${states.join('; ')}`.trim(), ...details].join('\n    ');
}

function formatAdvice({ bestExclusion }: Explanation): string {
  if (!bestExclusion) return 'No guess can be excluded to save bytes.';
  const { id, saves } = bestExclusion;
  return `Among the guesses, the most is saved, ${saves} bytes, with --exclude ${id}`;
}

export function formatExplanation(explanation: Explanation): string {
  const { bytes, features } = explanation;
  if (!features.length) return 'The code needs no polyfills from esfill on these targets.';
  const reasons = features.map((reason) => formatReason(reason, CAUSES_SHOWN));
  return [`The script is ${bytes} bytes gzipped.`, reasons.join('\n'), formatAdvice(explanation)].join('\n\n');
}

export const formatEveryUse = (reasons: Reason[]): string =>
  reasons.map((reason) => formatReason(reason, Infinity)).join('\n');
