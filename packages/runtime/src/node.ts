import { readFile } from 'node:fs/promises';
import type { Lexicon } from './core/lexicon.js';
import { bytesOf } from './format/container.js';
import { LexiconError } from './format/error.js';
import { unpackerOf } from './node/native.js';
import { openOwned } from './zstd/open-compressed.js';

/**
 * Opens a `.lex` or `.lex.zst` file, told apart by their content.
 * It rejects with a `LexiconError` that names the path, or with the file system's own error.
 */
export async function openFile(path: string | URL): Promise<Lexicon> {
  const bytes = await readFile(path);
  try {
    return openOwned(bytesOf(bytes), unpackerOf());
  } catch (error) {
    throw error instanceof LexiconError ? new LexiconError(error.code, `${path}: ${error.message}`) : error;
  }
}
