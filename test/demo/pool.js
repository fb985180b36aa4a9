// p-map 7 runs promises with a limit, on iterators, Map and AggregateError.
import pMap, { pMapSkip } from 'p-map';

function* count(limit) {
  for (let n = 1; n <= limit; n++) yield n;
}

async function square(n) {
  if (await Promise.resolve(n > 4)) throw new RangeError(`${n} is too great`);
  return n === 2 ? pMapSkip : n * n;
}

async function main() {
  for (const limit of [...new Set([4, 6, 4])]) {
    try {
      print((await pMap(count(limit), square, { concurrency: 2, stopOnError: false })).join(' '));
    } catch (error) {
      print(`${error.name}: ${error.errors.map(({ message }) => message).join(', ')}`);
    }
  }
}

main().then(done);
