/** Creates a value on first use. Qt's engine would drop the assignment in `return (value ||= create())`. */
export function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => {
    if (!value) value = create();
    return value;
  };
}
