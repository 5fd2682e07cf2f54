import { version as runtimeVersion } from '@lemmata/files';
import { counted, printable } from '@lemmata/model';
import type { Lexicon } from '@lemmata/runtime';
import { DATA_FILE, LOADER_EXPORTS, loaderFiles, RUNTIME } from './loaders.js';

export const KEYWORD = 'lemmata-lexicon';

interface Package {
  name: string;
  version: string;
  license: string;
  licenseText: string;
  runtime: string;
}

const packageOf = (runtime: string): string => (runtime === RUNTIME ? runtime : 'lemmata');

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

function readme(info: Lexicon['info'], { name, license, runtime }: Package): string {
  return `# \`${name}\`

A lexicon of ${counted(info.counts.entries, 'entry', 'entries')}, compiled by Lemmata, for Node and browsers.

\`\`\`sh
npm install ${name} ${packageOf(runtime)}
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

/** The files of a data package, by name. */
export function packageFiles(
  info: Lexicon['info'],
  compressed: Uint8Array,
  details: Package,
): Record<string, string | Uint8Array> {
  const { name, version, license, licenseText, runtime } = details;
  const contents = { ...loaderFiles(compressed, runtime), [DATA_FILE]: compressed };
  const manifest = {
    name,
    version,
    description: `A Lemmata lexicon${info.language ? ` for the language ${info.language}` : ''}`,
    keywords: [KEYWORD, 'morphology', 'lemmatizer'],
    license,
    type: 'module',
    sideEffects: false,
    files: Object.keys(contents),
    main: './node.cjs',
    types: './index.d.cts',
    exports: { '.': LOADER_EXPORTS, [`./${DATA_FILE}`]: `./${DATA_FILE}` },
    peerDependencies: { [packageOf(runtime)]: `^${runtimeVersion()}` },
    // The runtime may come from a tarball or from Git, so npm must not look for it in a registry.
    peerDependenciesMeta: { [packageOf(runtime)]: { optional: true } },
  };
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    ...contents,
    'README.md': readme(info, details),
    LICENSE: `${credits(info, license).join('\n')}\n${licenseText ? `\n${licenseText}` : ''}`,
  };
}
