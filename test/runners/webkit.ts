// Old Safari's engine. The npm package jsc-android has JavaScriptCore built for x86-64 Android, and this makes it run on
// Linux. It has no DOM, no timers and no JIT, its `Math` is glibc's, and it has little Unicode data.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unzipSync } from 'fflate';
import which from 'which';

/** The engine asks for these, and the host has everything that it uses of them. */
const ANDROID_LIBRARIES = ['libc', 'libm', 'libdl', 'liblog', 'libandroid', 'libstdc++'];

const ELF = {
  headersAt: 32,
  headerCountAt: 56,
  headerSize: 56,
  dynamicSegment: 2,
  dynamicEntrySize: 16,
  debugTag: 21n,
  versionTags: [0x6ffffff0n, 0x6ffffffcn, 0x6ffffffdn, 0x6ffffffen, 0x6fffffffn],
};

/** The libraries ask for Android's versions of symbols, which glibc does not have. */
function withoutSymbolVersions(library: Buffer): Buffer {
  const numberAt = (offset: number): number => Number(library.readBigUInt64LE(offset));
  for (let index = 0; index < library.readUInt16LE(ELF.headerCountAt); index++) {
    const header = numberAt(ELF.headersAt) + index * ELF.headerSize;
    if (library.readUInt32LE(header) !== ELF.dynamicSegment) continue;
    const [start, size] = [numberAt(header + 8), numberAt(header + 32)];
    for (let entry = start; entry < start + size; entry += ELF.dynamicEntrySize) {
      if (!ELF.versionTags.includes(library.readBigUInt64LE(entry))) continue;
      library.writeBigUInt64LE(ELF.debugTag, entry);
      library.writeBigUInt64LE(0n, entry + 8);
    }
  }
  return library;
}

/** Copies the x86-64 libraries out of an unpacked jsc-android. */
export function extractLibraries(unpacked: string, destination: string): void {
  const archives = readdirSync(unpacked, { recursive: true, encoding: 'utf8' }).filter(
    (path) => path.endsWith('.aar') && !path.includes('-intl')
  );
  for (const archive of archives) {
    const libraries = unzipSync(readFileSync(join(unpacked, archive)), {
      filter: ({ name }) => name.startsWith('jni/x86_64/') && name.endsWith('.so'),
    });
    for (const [name, bytes] of Object.entries(libraries))
      writeFileSync(join(destination, basename(name)), withoutSymbolVersions(Buffer.from(bytes)));
  }
}

export function requireCompiler(): void {
  if (!which.sync('cc', { nothrow: true })) throw new Error('it needs a C compiler, and `cc` is not on the PATH');
}

/** Compiles `host`, the program that runs scripts on the libraries in `folder`. */
export function compileHost(folder: string): void {
  const compile = (...args: string[]): unknown => execFileSync('cc', args, { cwd: folder, stdio: 'pipe' });
  const source = join(import.meta.dirname, 'webkit-host.c');
  compile('-w', '-rdynamic', '-o', 'host', source, '-Wl,--no-as-needed', '-lm', '-ldl');
  for (const name of ANDROID_LIBRARIES) compile('-shared', '-x', 'c', '/dev/null', '-o', `${name}.so`);
}
