import { InputError } from '@lemmata/model';

const NAME_THE_FORMAT = (format: string): string =>
  `Read it with --source-format ${format}, or "format": "${format}" in lexicon.json.`;

function isJsonRecord(line: string): boolean {
  if (!/^(\{\s*"|\[\s*["{[])/.test(line)) return false;
  try {
    JSON.parse(line.replace(/,$/, ''));
    return true;
  } catch {
    return false;
  }
}

interface ForeignFormat {
  name: string;
  /** Takes the first lines, trimmed. */
  fits(lines: readonly string[]): boolean;
  remedy: string;
}

/** No test may fit a sound table, whatever its words are. */
const FOREIGN_FORMATS: ForeignFormat[] = [
  {
    name: 'JSON or JSON Lines',
    fits: ([first, second = '']) =>
      !first.includes('\t') &&
      (isJsonRecord(first) || (/^[[{]{1,2}$/.test(first) && /^(["{[]$|"[^\t]*"|\{\s*")/.test(second))),
    remedy: 'Save it as TSV or CSV, or read it in a module. JSON Lines need the keys form, lemma and tag.',
  },
  {
    name: 'a web page or XML',
    fits: ([first]) => /^<(!doctype |html[ >]|\?xml )[^\t]*$/i.test(first),
    remedy:
      'If it was downloaded, get the raw file. Otherwise save it as TSV or CSV, or read it in a module.',
  },
  {
    name: 'CoNLL-U',
    fits: (lines) => {
      const [first, second = first] = lines.filter((line) => !line.startsWith('#'));
      return [first, second].every((line) => /^[12](-\d+)?(\t[^\t]+){5}\t(\d+|_)(\t[^\t]+){3}$/.test(line));
    },
    remedy: NAME_THE_FORMAT('conllu'),
  },
  {
    name: "mmorph's dump",
    fits: (lines) =>
      /^"[^\t]+" *= *"[^\t]*" +\w+ *\[[^\t]*\]$/.test(lines.find((line) => !line.startsWith(';')) ?? ''),
    remedy: NAME_THE_FORMAT('mmorph'),
  },
  {
    name: 'a pointer of Git LFS',
    fits: ([first]) => /^version \S+git-lfs\S+$/.test(first),
    remedy: 'Fetch the file itself with git lfs pull.',
  },
];

/** Names the text files that are given in place of a table, and might pass for one. */
export function refuseForeignFormat(head: readonly { text: string; line: number }[], file: string): void {
  if (head.length === 0) return;
  const lines = head.map(({ text }) => text.trim());
  const format = FOREIGN_FORMATS.find(({ fits }) => fits(lines));
  if (format)
    throw new InputError({
      message: `expected a table, but this is ${format.name}`,
      position: { file, line: head[0].line },
      excerpt: head[0].text,
      remedy: format.remedy,
    });
}
