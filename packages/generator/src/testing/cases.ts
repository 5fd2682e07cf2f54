import { readdirSync, readFileSync } from 'node:fs';
import { morphemesOf, run } from './run.js';

const FOLDER = new URL('../../fixtures/', import.meta.url);
const read = (name) => readFileSync(new URL(name, FOLDER), 'utf8');

/**
 * The text cases of `fixtures/cases`. Each is `=== title`, a grammar, `==>` and what it gives.
 * A line `--- name` in the grammar starts another file, and `common.mm` is always there to include.
 * A title that ends in `(morphemes)` shows those too, and a file named `template` is a tag template.
 */
export const CASES = readdirSync(new URL('cases', FOLDER)).flatMap((file) =>
  read(`cases/${file}`)
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const [, title, source, expected] = /^(.*)\n([^]*?)^==>\n([^]*)$/m.exec(block);
      const [text, ...rest] = source.split(/^--- (.*)\n/m);
      const files = new Map([
        ['common.mm', read('common.mm')],
        ['main.mm', text],
      ]);
      for (let index = 0; index < rest.length; index += 2) files.set(rest[index], rest[index + 1]);
      return { file, title, text, files, expected: expected.trim() };
    }),
);

function entryLine(entry, withMorphemes) {
  const { form, lemma, tag, weight, places } = entry;
  const piece = ({ deep, surface, role }) => `${role}:${surface}${deep === surface ? '' : `/${deep}`}`;
  const notes = [...(weight ? [weight] : []), ...(places ?? [])];
  const morphemes = withMorphemes ? morphemesOf(entry).map(piece) : [];
  return [form, lemma, tag, ...(notes.length > 0 ? [`(${notes.join(' ')})`] : []), ...morphemes].join(' ');
}

function diagnosticLine({ position, severity, message, remedy }) {
  const place = position ? `${position.file}:${position.line}:${position.column} ` : '';
  return `${place}${severity}: ${message}${remedy ? `\n  ${remedy}` : ''}`;
}

export function outputOf({ title, text, files }, options = {}) {
  const tagTemplate = files.has('template') ? JSON.parse(files.get('template')) : undefined;
  const { entries, links, endstrings, diagnostics } = run(text, { files, tagTemplate, ...options });
  return [
    ...entries.map((entry) => entryLine(entry, title.endsWith('(morphemes)'))),
    ...links.map(([base, derived]) => `${base} > ${derived}`),
    ...endstrings.map(({ ending, lemmaEnding, tag }) => `-${ending} -${lemmaEnding} ${tag}`),
    ...diagnostics.map(diagnosticLine),
  ].join('\n');
}
