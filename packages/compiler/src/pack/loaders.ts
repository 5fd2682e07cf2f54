export const DATA_FILE = 'lexicon.lex.zst';
export const RUNTIME = '@lemmata/runtime';
/** The runtime's name where Lemmata is installed from Git, as one package. */
export const RUNTIME_FROM_GIT = 'lemmata/runtime';

const TYPES = `
/** Where the compressed lexicon is. */
export declare const url: URL;

/** Reads and opens the lexicon. Each call does so afresh, so keep the result. */
export declare function load(): Promise<Lexicon>;
`;

const URL_MODULE = `function locate() {
  try {
    return new URL('./${DATA_FILE}', import.meta.url);
  } catch {
    // In some hosts a module has no address.
    return new URL('file:///${DATA_FILE}');
  }
}

export const url = locate();
`;

const fetching = (runtime: string): string => `import { openCompressed } from '${runtime}/zstd';
import { url } from './url.js';

export { url };

export async function load() {
  const response = await fetch(url);
  if (!response.ok) throw new Error(\`Cannot fetch \${url}: status \${response.status}\`);
  return openCompressed(await response.arrayBuffer());
}
`;

const embedding = (
  runtime: string,
): string => `// For hosts that cannot fetch a package's file: the bytes come as a module.
import { openCompressed } from '${runtime}/zstd';

export { url } from './url.js';

export async function load() {
  const text = atob((await import('./base64.js')).default);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return openCompressed(bytes);
}
`;

const FINDER = `const { dirname } = require('node:path');

/** The runtime, for a package that is a link to a folder outside the app, or beside an install from Git. */
exports.findRuntime = function findRuntime() {
  const paths = [__dirname, dirname(process.argv[1] ?? '.'), process.cwd()];
  for (const name of ['${RUNTIME}', '${RUNTIME_FROM_GIT}']) {
    try {
      return require(require.resolve(\`\${name}/node\`, { paths }));
    } catch (error) {
      if (error.code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new Error('This lexicon needs the package ${RUNTIME}. Install it in the app.');
};
`;

const importing = (runtime: string): string => `import { fileURLToPath } from 'node:url';

export const url = new URL('./${DATA_FILE}', import.meta.url);

async function importRuntime() {
  try {
    return await import('${runtime}/node');
  } catch (error) {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    return (await import('./find-runtime.cjs')).findRuntime();
  }
}

export async function load() {
  return (await importRuntime()).openFile(fileURLToPath(url));
}
`;

const requiring = (runtime: string): string => `const { join } = require('node:path');
const { pathToFileURL } = require('node:url');

const file = join(__dirname, '${DATA_FILE}');

function requireRuntime() {
  try {
    return require('${runtime}/node');
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error;
    return require('./find-runtime.cjs').findRuntime();
  }
}

exports.url = pathToFileURL(file);

exports.load = async function load() {
  return requireRuntime().openFile(file);
};
`;

/**
 * Which loader each host takes; the first condition that it has counts. A dev server moves the modules of packages
 * away from their files, and workerd has no files. Bundlers have `module`, so `require` is left to Jest under jsdom.
 */
export const LOADER_EXPORTS = {
  types: { require: './index.d.cts', default: './index.d.ts' },
  workerd: './embedded.js',
  node: { require: './node.cjs', default: './node.js' },
  development: './embedded.js',
  module: './index.js',
  require: './node.cjs',
  default: './index.js',
};

/** The code of a data package, by file name. It imports the runtime under the name `runtime`. */
export function loaderFiles(compressed: Uint8Array, runtime: string): Record<string, string> {
  const types = `import type { Lexicon } from '${runtime}';\n${TYPES}`;
  return {
    'index.js': fetching(runtime),
    'embedded.js': embedding(runtime),
    'base64.js': `export default '${Buffer.from(compressed).toString('base64')}';\n`,
    'url.js': URL_MODULE,
    'node.js': importing(runtime),
    'node.cjs': requiring(runtime),
    'find-runtime.cjs': FINDER,
    'index.d.ts': types,
    'index.d.cts': types,
  };
}
