export const defaultReason = (): DOMException => new DOMException('The operation was aborted.', 'AbortError');

export function keepReason(signal: AbortSignal, reason: unknown): unknown {
  Object.defineProperty(signal, 'reason', { value: reason, configurable: true });
  return reason;
}
