<script setup>
import { computed, reactive } from 'vue';
import { FILMS } from '../films.js';

const films = reactive(structuredClone(FILMS));
const line = computed(() => films.map(({ title, year }) => `${title} ${year}`).join());
</script>

<template>
  <p>{{ line.replaceAll(',', '|') }} ({{ films.flatMap((film) => film.genres).length }})</p>
</template>
