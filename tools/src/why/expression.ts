const LONGEST = 60;
const CHAIN_BEFORE = /(?:[\w$]+\??\.)*[\w$]*$/;
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'" };
const END = /^([,;:)\]}\r\n&|=!<>+]|\?(?!\.))/;

/** A short quotation of the expression at an offset, such as `list.at(-1)`. It reads the text, so it suits any kind of file. */
export function expressionAt(text: string, offset: number): string {
  const before = CHAIN_BEFORE.exec(text.slice(Math.max(0, offset - LONGEST / 2), offset))![0];
  const after = text.slice(offset, offset + LONGEST - before.length);
  const awaited: string[] = [];
  let end = 0;
  for (const char of after) {
    if (char === awaited.at(-1)) awaited.pop();
    else if (CLOSERS[char]) awaited.push(CLOSERS[char]);
    else if (end && !awaited.length && END.test(after.slice(end))) break;
    end += char.length;
  }
  const isCutShort = end === after.length && offset + end < text.length;
  return (before + after.slice(0, end)).replace(/\s+/g, ' ').trim() + (isCutShort ? '…' : '');
}
