// These packages have no types.
declare module '@babel/preset-env' {
  const preset: object;
  export default preset;
}

declare module '@babel/plugin-transform-*' {
  const plugin: object;
  export default plugin;
}
