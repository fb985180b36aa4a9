import { MutationObserver, QueryClient, QueryObserver } from '@tanstack/query-core';
import { debounceTime, distinctUntilChanged, firstValueFrom, from, fromEvent, map, switchMap } from 'rxjs';
import { report, root, wait } from './_report.js';
const client = new QueryClient();
const words = ['apple', 'apricot', 'plum'];
const search = (text) =>
  client.fetchQuery({
    queryKey: ['search', { text }],
    queryFn: async () => words.filter((word) => word.startsWith(text)),
  });
report(async () => {
  const input = root().appendChild(document.createElement('input'));
  const found = firstValueFrom(
    fromEvent(input, 'input').pipe(
      map(() => input.value),
      debounceTime(5),
      distinctUntilChanged(),
      switchMap((text) => from(search(text)))
    )
  );
  input.value = 'ap';
  input.dispatchEvent(new Event('input'));
  let count;
  new QueryObserver(client, { queryKey: ['count'], queryFn: async () => words.length }).subscribe(
    (result) => (count = result.data)
  );
  await new MutationObserver(client, {
    mutationFn: async (word) => words.push(word),
    onSuccess: () => client.invalidateQueries(),
  }).mutate('fig');
  await wait(100);
  return (await found) + ' ' + count;
});
