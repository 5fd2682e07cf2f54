import { fileFault, systemCode } from '@lemmata/files';
import type { Io } from './command.js';

/** Joined strings of 128 kB or more each get fresh pages from the system, which doubles the time of a dump. */
const CHUNK_LENGTH = 1 << 14;

export const formatOption = {
  format: { choices: ['tsv', 'jsonl'], default: 'tsv', describe: 'Tab-separated rows, or JSON Lines' },
} as const;

export const documentOption = {
  format: { choices: ['text', 'json'], default: 'text', describe: 'Text to read, or one JSON document' },
} as const;

export type Format = (typeof formatOption.format.choices)[number];

/** Writes to standard output, and waits until the text is taken, so that a slow reader costs no memory. */
export function print(io: Io, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    io.stdout.write(text, (error) => {
      if (!error) resolve();
      else reject(systemCode(error) === 'EPIPE' ? error : (fileFault(error, 'standard output') as Error));
    });
  });
}

/** Prints the text that `render` makes of each item, in large writes. */
export async function printEach<Item>(
  io: Io,
  items: Iterable<Item>,
  render: (item: Item) => string,
): Promise<void> {
  let chunk = '';
  for (const item of items) {
    chunk += render(item);
    if (chunk.length < CHUNK_LENGTH) continue;
    await print(io, chunk);
    chunk = '';
  }
  if (chunk) await print(io, chunk);
}

const SEPARATOR = /[\t\n\r]/;

/** A TSV field. One that holds a tab or a line break is quoted as in CSV, so that its row stays whole. */
export function tsvField(text: string): string {
  return SEPARATOR.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function tsvLine(fields: readonly (string | number)[]): string {
  let line = tsvField(String(fields[0]));
  for (let index = 1; index < fields.length; index++) line += `\t${tsvField(String(fields[index]))}`;
  return `${line}\n`;
}

export function jsonLine(value: unknown): string {
  return `${JSON.stringify(value)}\n`;
}

/** Waits for output, and goes on if its reader has left: a check must fail even when piped into `head`. */
export async function unlessPipeClosed(printing: Promise<void>): Promise<void> {
  try {
    await printing;
  } catch (error) {
    if (systemCode(error) !== 'EPIPE') throw error;
  }
}

export function jsonDocument(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
