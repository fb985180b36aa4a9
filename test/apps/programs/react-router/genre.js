import React from 'react';
import { FILMS } from '../films.js';

export default function Genre({ match: { params }, location }) {
  const { limit } = Object.fromEntries(new URLSearchParams(location.search));
  const titles = FILMS.filter((film) => film.genres.includes(params.genre)).map((film) => film.title);
  return (
    <p>
      {params.genre}: {titles.slice(0, limit).join(', ')}; last {titles.at(-1)}
    </p>
  );
}
