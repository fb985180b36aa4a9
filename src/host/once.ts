/** Makes a value when it is first asked for. Qt's engine would drop the assignment of `return (value ||= create())`. */
export function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => {
    if (!value) value = create();
    return value;
  };
}
