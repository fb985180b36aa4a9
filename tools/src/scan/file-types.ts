/** The values of a `<script>` element's `type` that make it code. */
export const SCRIPT_TYPES = /^(module|(text|application)\/(x-)?(java|ecma|type)script|text\/babel|)$/i;

export function hasEmbeddedScripts(path: string): boolean {
  return /\.(vue|svelte|astro|html?)$/i.test(path);
}

export function isSourceFile(path: string): boolean {
  return (/\.[cm]?[jt]sx?$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path)) || hasEmbeddedScripts(path);
}
