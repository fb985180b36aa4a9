export function causeOf(path: string, message: string): string | undefined {
  return /\/(name|length|not-a-constructor)\.js$/.test(path) && message ? 'function-shape' : undefined;
}
