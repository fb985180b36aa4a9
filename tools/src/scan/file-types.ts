export function hasEmbeddedScripts(path: string): boolean {
  return /\.(vue|svelte|astro|html?)$/i.test(path);
}

export function isSourceFile(path: string): boolean {
  return (/\.[cm]?[jt]sx?$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path)) || hasEmbeddedScripts(path);
}
