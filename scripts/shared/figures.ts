import { format, resolveConfig } from 'prettier';
import { fromRoot, read, write } from './files';

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The number of values must be odd. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function markdownTable(header: string[], rows: (string | number)[][]): string {
  const cell = (value: string | number): string => (typeof value === 'number' ? value.toLocaleString('en-US') : value);
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}

export async function formatted(path: string, text: string): Promise<string> {
  return format(text, { ...(await resolveConfig(fromRoot(path))), filepath: path });
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a page. */
export async function writeSection(path: string, name: string, content: string): Promise<void> {
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  if (!section.test(read(path))) throw new Error(`${path} has no section '${name}'`);
  write(
    path,
    await formatted(
      path,
      read(path).replace(section, (_, start, end) => `${start}\n\n${content}\n\n${end}`)
    )
  );
}

export interface Bar {
  label: string;
  /** How many times better than the best peer. */
  ratio: number;
}

/** A bar chart on a logarithmic scale, with a line where esfill and the peer are equal. */
export function barChart(title: string, bars: Bar[]): string {
  const x = (ratio: number): number => Math.round(360 + 70 * Math.log2(Math.min(Math.max(ratio, 0.5), 32)));
  const height = 44 + 18 * bars.length;
  const rows = bars.map(({ label, ratio }, index) => {
    const y = 36 + 18 * index;
    const [left, right] = [x(1), x(ratio)].sort((a, b) => a - b);
    return `<text x="280" y="${y + 11}" text-anchor="end">${label}</text><rect x="${left}" y="${y}" width="${right - left}" height="13" fill="${ratio < 1 ? '#c2410c' : '#15803d'}"/><text x="${right + 5}" y="${y + 11}">${ratio.toFixed(1)}×</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 770 ${height}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="10" y="20" font-size="14" font-weight="bold">${title}</text>`,
    ...rows,
    `<path d="M${x(1)} 30V${height - 4}" stroke="#333"/>`,
    '</svg>\n',
  ].join('\n');
}
