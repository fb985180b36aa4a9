<script>
  import { writable } from 'svelte/store';
  import { FILMS } from '../films.js';

  const titles = writable([]);
  const sort = () => titles.set(FILMS.map((film) => film.title).toSorted());
</script>

<button on:click={sort}>Sort</button>
{#if $titles.length}<p>{$titles.join(', ')} / {$titles.at(-1)}</p>{/if}
