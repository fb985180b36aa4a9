import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';

/** The folder that an environment variable names. If it does not have `file`, the command ends and asks for `what`. */
export function requireCheckout(variable: string, file: string, what: string): string {
  const folder = process.env[variable] ?? '';
  if (!folder || !existsSync(join(folder, file))) program.error(`Set ${variable} to ${what}`);
  return folder;
}
