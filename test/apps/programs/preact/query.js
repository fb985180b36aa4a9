import { h } from 'preact';
import queryString from 'query-string';

export const queryOf = (films) => (
  <b>{queryString.stringify({ genre: [...new Set(films.flatMap((film) => film.genres))] })}</b>
);
