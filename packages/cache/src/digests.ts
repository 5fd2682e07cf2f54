import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** SHA-256 in hexadecimal. Each part counts with its length, so parts cannot run together. */
export function digestOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex');
}

/** Of a file's content, never of its time. One that cannot be read has the empty digest. */
export function fileDigest(path: string): string {
  try {
    return digestOf(readFileSync(path));
  } catch {
    return '';
  }
}

function installedFolder(name: string, from: string): string {
  const folder = join(from, 'node_modules', name);
  return existsSync(folder) || dirname(from) === from ? folder : installedFolder(name, dirname(from));
}

/**
 * Stands for the code of one of our packages with all of ours that it uses, and for the engine that runs it.
 * A version number would not do: in a checkout, the code changes under it.
 */
export function codeDigest(packageFolder: string): string {
  const parts = [process.version, process.versions.unicode ?? '', process.arch];
  const folders = new Set([realpathSync(packageFolder)]);
  for (const folder of folders) {
    const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
    const dist = join(folder, 'dist');
    const files = existsSync(dist) ? readdirSync(dist, { recursive: true, encoding: 'utf8' }) : [];
    parts.push(manifest);
    for (const file of files.sort()) if (file.endsWith('.js')) parts.push(fileDigest(join(dist, file)));
    const { dependencies = {} } = JSON.parse(manifest) as { dependencies?: object };
    for (const name of Object.keys(dependencies))
      if (name.startsWith('@lemmata/')) folders.add(realpathSync(installedFolder(name, folder)));
  }
  return digestOf(...parts);
}
