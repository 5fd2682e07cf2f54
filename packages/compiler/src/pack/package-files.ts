import { version as runtimeVersion } from '@lemmata/files';
import { counted, printable } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';

export const DATA_FILE = 'lexicon.lex.zst';
export const KEYWORD = 'lemmata-lexicon';

interface Package {
  name: string;
  version: string;
  license: string;
  licenseText?: string;
}

const BROWSER_LOADER = `import { Lexicon } from '@lemmata/runtime';
import { decompress } from '@lemmata/runtime/zstd';

export const url = new URL('./${DATA_FILE}', import.meta.url);

export async function load() {
  const response = await fetch(url);
  if (!response.ok) throw new Error(\`Cannot fetch \${url}: status \${response.status}\`);
  return Lexicon.open(decompress(new Uint8Array(await response.arrayBuffer())));
}
`;

const NODE_LOADER = `import { fileURLToPath } from 'node:url';
import { openFile } from '@lemmata/runtime/node';

export const url = new URL('./${DATA_FILE}', import.meta.url);

export function load() {
  return openFile(fileURLToPath(url));
}
`;

const TYPES = `import type { Lexicon } from '@lemmata/runtime';

/** Where the compressed lexicon is. */
export declare const url: URL;

/** Reads and opens the lexicon. Each call does so afresh, so keep the result. */
export declare function load(): Promise<Lexicon>;
`;

function credits({ sources = [] }: Lexicon['info'], license: string): string[] {
  return [
    `This lexicon is under the licence ${license}.`,
    ...sources.flatMap((source) => [
      '',
      `Source: ${source.name}`,
      ...(source.license ? [`Licence: ${source.license}`] : []),
      ...(source.credit ? [`Credit: ${source.credit}`] : []),
    ]),
  ].map(printable);
}

/** As an indented code block, where Markdown gives no meaning to any character. */
function verbatim(lines: string[]): string {
  return lines.map((line) => (line ? `    ${line}` : '')).join('\n');
}

function readme(info: Lexicon['info'], { name, license }: Package): string {
  return `# \`${name}\`

A lexicon of ${counted(info.counts.entries, 'entry', 'entries')}, compiled by Lemmata, for Node and browsers.

\`\`\`sh
npm install ${name} @lemmata/runtime
\`\`\`

\`\`\`js
import { load } from '${name}';

const lexicon = await load();
lexicon.analyze(word); // [{ lemma, tag, source }, ...]
\`\`\`

In a browser, \`load\` fetches \`${DATA_FILE}\` from beside the module. If your bundler does not copy files named by
\`new URL(..., import.meta.url)\`, copy that file to its output folder.

## Licence and credits

${verbatim(credits(info, license))}
`;
}

/** The text files of a data package, by name. */
export function packageFiles(info: Lexicon['info'], details: Package): Record<string, string> {
  const { name, version, license, licenseText } = details;
  const manifest = {
    name,
    version,
    description: `A Lemmata lexicon${info.language ? ` for the language ${info.language}` : ''}`,
    keywords: [KEYWORD, 'morphology', 'lemmatizer'],
    license,
    type: 'module',
    sideEffects: false,
    files: ['index.js', 'node.js', 'index.d.ts', DATA_FILE],
    exports: {
      '.': { types: './index.d.ts', node: './node.js', default: './index.js' },
      [`./${DATA_FILE}`]: `./${DATA_FILE}`,
    },
    peerDependencies: { '@lemmata/runtime': `^${runtimeVersion()}` },
  };
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    'index.js': BROWSER_LOADER,
    'node.js': NODE_LOADER,
    'index.d.ts': TYPES,
    'README.md': readme(info, details),
    LICENSE: `${credits(info, license).join('\n')}\n${licenseText ? `\n${licenseText}` : ''}`,
  };
}
