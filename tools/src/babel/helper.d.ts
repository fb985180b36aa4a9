// The package has no types.
declare module '@babel/helper-define-polyfill-provider' {
  type Define = (provider: (...args: never[]) => object) => (...args: never[]) => object;
  const define: Define & { default?: Define };
  export default define;
}
