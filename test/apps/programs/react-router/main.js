import React, { lazy, Suspense } from 'react';
import { render } from 'react-dom';
import { HashRouter, Link, Route } from 'react-router-dom';
import { click, FILMS, mount, tell } from '../films.js';

const Genre = lazy(() => import('./genre.js'));
const genres = [...new Set(FILMS.flatMap((film) => film.genres))];

render(
  <HashRouter>
    {genres.map((genre) => (
      <Link key={genre} to={`/${genre}?limit=5`}>
        {genre}
      </Link>
    ))}
    <Suspense fallback="…">
      <Route path="/:genre" component={Genre} />
    </Suspense>
  </HashRouter>,
  mount()
);
click('a');
tell('p');
