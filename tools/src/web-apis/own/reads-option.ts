/** Whether calling a method with options reads this one. A method that takes no options may throw. */
export function readsOption(key: string, call: (options: object) => void): boolean {
  let isRead = false;
  try {
    call(Object.defineProperty({}, key, { get: () => void (isRead = true) }));
  } catch (_) {
    return false;
  }
  return isRead;
}
