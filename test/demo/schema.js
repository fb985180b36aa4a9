// superstruct 2 builds on generators, Map, Set, Symbol.iterator and Object.fromEntries, among others.
import { array, create, defaulted, map, number, object, pick, set, string, validate } from 'superstruct';

const Film = object({
  title: string(),
  tags: set(string()),
  ratings: map(string(), number()),
  cast: defaulted(array(string()), []),
});

function* films() {
  yield { title: 'Metropolis', tags: new Set(['silent']), ratings: new Map([['critics', 9]]) };
  yield { title: 1927, tags: new Set([...'ab', 7]), ratings: new Map([['critics', 'high']]), cast: [] };
}

async function main() {
  for (const film of films()) {
    const [error] = await Promise.resolve(validate(film, Film, { coerce: true }));
    print(
      error
        ? error
            .failures()
            .map(({ path, type }) => `${path.join('.')} is no ${type}`)
            .sort()
            .join('; ')
        : JSON.stringify(create({ title: film.title }, pick(Film, ['title'])))
    );
  }
}

main().then(done);
