import { readFileSync, realpathSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Token } from 'acorn';

/** The names by which code without imports can learn anything that its arguments do not tell it. */
const OUTSIDE = new Set(
  `process require globalThis global eval Function fetch WebSocket navigator Date Temporal performance crypto random
  Intl localeCompare toLocaleString toLocaleLowerCase toLocaleUpperCase`.split(/\s+/),
);

/** What a module imports, or nothing if it may also reach outside itself. */
async function importsOf(file: string): Promise<string[] | undefined> {
  const { parse, tokTypes } = await import('acorn');
  const tokens: (Token & { value?: string })[] = [];
  const options = { ecmaVersion: 'latest', sourceType: 'module', onToken: tokens } as const;
  const { body } = parse(readFileSync(file, 'utf8'), options);
  const reachesOutside = tokens.some(({ type, value }, index) =>
    type === tokTypes._import
      ? [tokTypes.parenL, tokTypes.dot].includes(tokens[index + 1].type)
      : type === tokTypes.name && OUTSIDE.has(value!),
  );
  if (reachesOutside) return undefined;
  return body.flatMap((node) => ('source' in node && node.source ? String(node.source.value) : []));
}

/**
 * The files that make up a JavaScript module, if its results follow from those and from its arguments alone.
 * Nothing if it imports a package, loads code as it runs, asks for the time or the like, or cannot be read.
 */
export async function moduleFiles(entry: string): Promise<string[] | undefined> {
  const files = new Set([entry]);
  try {
    for (const file of files) {
      const imports = file.endsWith('.json') ? [] : await importsOf(file);
      if (!imports?.every((name) => /^\.\.?\//.test(name))) return undefined;
      for (const name of imports) files.add(fileURLToPath(new URL(name, pathToFileURL(realpathSync(file)))));
    }
  } catch {
    // Running the module will say what is wrong with it.
    return undefined;
  }
  return [...files];
}
