import { from, map, reduce } from 'rxjs';

export function format(decades) {
  let text;
  from(Object.entries(decades))
    .pipe(
      map(([decade, films]) => `${decade}s: ${films.at(0).title}`),
      reduce((all, line) => `${all}; ${line}`)
    )
    .subscribe((line) => (text = line));
  return text;
}
