export function hasEmbeddedScripts(path: string): boolean {
  return /\.(vue|svelte|astro|html?)$/i.test(path);
}

export function isSourceFile(path: string): boolean {
  return (/\.[cm]?[jt]sx?$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path)) || hasEmbeddedScripts(path);
}

/** Whether a file has to pass through a compiler before it can run. */
export const isCompiled = (path: string): boolean => /\.([cm]?tsx?|jsx|vue|svelte|astro)$/i.test(path);
