// query-string 9 calls String's replaceAll, Object.entries and Number.isNaN, among others.
import queryString from 'query-string';

function* searches() {
  yield '?genre=drama&genre=comedy&year=1999';
  yield '?q=caf%C3%A9&page=2';
}

async function main() {
  for (const search of searches()) {
    const query = await Promise.resolve(queryString.parse(search, { parseNumbers: true }));
    const values = Object.values(query).flat();
    print(`${queryString.stringify({ ...query, seen: true })} has ${Math.max(...[0, values.length])} values`);
  }
}

main().then(done, (error) => {
  print(`${error.name}: ${error.message}`);
  done();
});
