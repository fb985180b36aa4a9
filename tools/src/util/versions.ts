export function compareVersions(left: string, right: string): number {
  const [a, b] = [left, right].map((text) => text.split('.').map((part) => parseInt(part, 10) || 0));
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0);
    if (difference) return difference;
  }
  return 0;
}

/** The last of `rows` that starts at `version` or before. */
export function rowAt<Dated extends [string, ...unknown[]]>(rows: Dated[], version: string): Dated | undefined {
  return rows.findLast(([since]) => compareVersions(since, version) <= 0);
}
