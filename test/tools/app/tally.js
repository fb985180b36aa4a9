export function tally(words) {
  const counts = new Map();
  for (const word of words) counts.set(word.at(0), (counts.get(word.at(0)) || 0) + 1);
  return counts;
}
