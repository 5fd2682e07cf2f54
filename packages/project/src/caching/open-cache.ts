import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Cache, codeDigest } from '@lemmata/cache';

export const CACHE_FOLDER = '.lemmata-cache';

let code: string | undefined;
const ownCode = (): string => (code ??= codeDigest(fileURLToPath(new URL('../..', import.meta.url))));

/** `true` asks for the usual place, which only a project with a manifest has. */
export function openCache(
  wanted: boolean | string | undefined,
  projectFolder: string | undefined,
): Cache | undefined {
  const usual = projectFolder === undefined ? undefined : join(projectFolder, CACHE_FOLDER);
  const folder = wanted === true ? usual : wanted;
  return folder ? new Cache(folder, ownCode) : undefined;
}
