import { produce } from 'immer';
import { h, render } from 'preact';
import { useState } from 'preact/hooks';
import { click, FILMS, mount, tell } from '../films.js';

function App() {
  const [films, setFilms] = useState(FILMS);
  const [query, setQuery] = useState();

  async function see() {
    setFilms(produce((draft) => void (draft.at(-1).isSeen = true)));
    setQuery((await import('./query.js')).queryOf(films));
  }

  return query ? (
    <p>
      seen: {films.findLast((film) => film.isSeen).title}; {query}
    </p>
  ) : (
    <button onClick={see} />
  );
}

render(<App />, mount());
click('button');
tell('p');
