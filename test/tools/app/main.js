import queryString from 'query-string';
import { tally } from './tally.js';

async function main() {
  const query = await Promise.resolve(queryString.parse('genre=drama&genre=comedy&year=1999+or+so'));
  for (const [initial, count] of tally(Object.values(query).flat())) print(`${initial.padStart(2, '.')} ${count}`);
  print(queryString.stringify(Object.fromEntries([...new Set(['a', 'b', 'a'])].map((key, index) => [key, index]))));
}

main().finally(done);
