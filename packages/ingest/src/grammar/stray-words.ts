import { isMark, isName } from './cursor.js';
import type { Section } from './includes.js';
import type { Token } from './tree.js';

/** In these, no sound line is a paradigm or a type and then a string. */
const SEARCHED = /^(Types|Grammar|Classes|Pairs|Spelling|Paradigms|Derivations|Weights)$/;
const ROW_KEYWORDS = ['with', 'columns', 'stem', 'lemma', 'layer', '_'];

/** The names that a word can be listed under, and that mean nothing else at the start of a line. */
function listingNames(sections: readonly Section[]): Set<string> {
  const names = new Set<string>();
  const others = new Set(ROW_KEYWORDS);
  for (const { name, tokens } of sections) {
    const isListing = name?.text === 'Types' || name?.text === 'Paradigms';
    if (!isListing && !/^(Alphabets|Attributes|Classes|Pairs)$/.test(name?.text ?? '')) continue;
    tokens.forEach((token, index) => {
      if (isMark(tokens[index + 1], ':')) (isListing ? names : others).add(token.text);
      else if (name?.text === 'Alphabets' || name?.text === 'Attributes') others.add(token.text);
    });
  }
  return new Set([...names].filter((name) => !others.has(name)));
}

function startsWords(tokens: readonly Token[], index: number, section: string): boolean {
  const { line, text } = tokens[index];
  const previous = tokens[index - 1];
  if (previous?.line === line || ['<-', ':', '|'].some((mark) => isMark(previous, mark))) return false;
  // A single letter is also a symbol.
  if (/^(Classes|Pairs|Spelling)$/.test(section) && [...text].length === 1) return false;
  let next = index + 1;
  if (isMark(tokens[next], '[')) while (tokens[next]?.line === line && !isMark(tokens[next++], ']'));
  return tokens[next]?.kind === 'string' && tokens[next].line === line;
}

/** For each section that runs on into words, for lack of an `@ Lexicon`, the index of their first token. */
export function findStrayWords(sections: readonly Section[]): Map<Section, number> {
  const names = listingNames(sections);
  const found = new Map<Section, number>();
  for (const section of sections) {
    const { name, tokens } = section;
    if (!name || !SEARCHED.test(name.text)) continue;
    const index = tokens.findIndex(
      (token, at) => isName(token) && names.has(token.text) && startsWords(tokens, at, name.text),
    );
    if (index >= 0) found.set(section, index);
  }
  return found;
}
