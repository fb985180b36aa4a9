// Finds the notices that the licences of a polyfill's files ask to keep.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import jsTokens from 'js-tokens';

const IS_NOTICE = /copyright|@(license|preserve|author)|licen[cs]e(d under|:)/i;

/** Line comments that follow each other count as one. */
function commentsIn(code: string): string[] {
  const comments: string[] = [];
  let isContinued = false;
  for (const { type, value } of jsTokens(code)) {
    if (type === 'SingleLineComment') comments.push((isContinued ? `${comments.pop()}\n` : '') + value);
    if (type === 'MultiLineComment') comments.push(value);
    if (!/^(WhiteSpace|LineTerminator)/.test(type)) isContinued = type === 'SingleLineComment';
  }
  return comments;
}

/** Of a long comment, only the part from the first line of the notice on. */
function noticeIn(comment: string): string[] {
  const lines = comment.split('\n').map((line) => line.replace(/^\s*(\/\/|\/?\*+!?\/?)|\*+\/\s*$/g, '').trim());
  const first = lines.findIndex((line) => IS_NOTICE.test(line) || /\b(License|Author)\b/.test(line));
  return IS_NOTICE.test(comment) ? [lines.slice(first).join(' ').replace(/\s+/g, ' ').trim()] : [];
}

function noticeOfPackage(folder: string): string[] {
  if (!existsSync(join(folder, 'package.json'))) return [];
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e(\.\w+)?$/i.test(each));
  const holders = (file && readFileSync(join(folder, file), 'utf8').match(/^ *Copyright .*\d{4}.*/gm)) || [];
  return [
    [name, ...holders.map((line) => line.trim()), ...(typeof license === 'string' ? [`${license} License`] : [])].join(
      ', '
    ),
  ];
}

export function noticesOf(files: string[]): string[] {
  const packages = new Set(
    files.flatMap((file) => /.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [])
  );
  const inFiles = files
    .filter((file) => /\.[cm]?[jt]s$/.test(file))
    .flatMap((file) => commentsIn(readFileSync(file, 'utf8')));
  return [...new Set([...[...packages].flatMap(noticeOfPackage), ...inFiles.flatMap(noticeIn)])];
}
