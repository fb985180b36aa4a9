// The encodings that the polyfill of TextDecoder has. The scan warns of a label that is not here.

const LABELS: Record<string, string> = {
  'utf-8': 'utf8 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8',
  'utf-16le': 'utf-16 ucs-2 unicode csunicode iso-10646-ucs-2 unicodefeff',
  'utf-16be': 'unicodefffe',
  'windows-1252':
    'latin1 l1 ascii us-ascii ansi_x3.4-1968 cp1252 x-cp1252 cp819 ibm819 csisolatin1 iso-8859-1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 iso-ir-100',
};

const isSpace = (char: string): boolean => '\t\n\f\r '.indexOf(char) >= 0;

export function encodingOf(label: string): string | undefined {
  const chars = label.toLowerCase().split('');
  while (chars.length && isSpace(chars[0])) chars.shift();
  while (chars.length && isSpace(chars[chars.length - 1])) chars.pop();
  const name = chars.join('');
  return Object.keys(LABELS).filter(
    (encoding) => encoding === name || LABELS[encoding].split(' ').indexOf(name) >= 0
  )[0];
}
