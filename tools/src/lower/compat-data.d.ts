// The package has no types. Each table gives, by plugin and engine, the first version that does not need the plugin.
declare module '@babel/compat-data/*' {
  const firstVersions: Record<string, Record<string, string | undefined>>;
  export default firstVersions;
}
