<template>
  <router-link to="/films">Films</router-link>
  <router-view />
</template>
