import type { Analysis } from '../core/analysis.js';
import { foldCase } from '../core/folds.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { cover, shortest } from './cover.js';
import { possibleForms } from './possible-forms.js';

const lemmasIn = (analyses: Analysis[]): string[] => [...new Set(analyses.map(({ lemma }) => lemma))];

/** The lemmas that an index has a form under: all of the dictionary or of the best cut, the best guess, or the form. */
export function filedUnder(lexicon: Lexicon, form: string): string[] {
  const analyses = lexicon.analyze(form);
  if (!analyses.length) return [form];
  const [best] = analyses;
  return best.source === 'guess'
    ? [best.lemma]
    : lemmasIn(analyses.filter(({ score }) => score === best.score));
}

/**
 * Few and long prefixes, in code-unit order, that cover all forms of a keyword: `kauppa` gives `kaupa`, `kaupo`,
 * `kauppa` and `kauppo`, or tighter ones. An inflected keyword stands for its lemmas, and an unknown one is guessed.
 * @throws {LexiconError} if the file was built without generation.
 */
export function searchStems(lexicon: Lexicon, keyword: string): string[] {
  const contents = contentsOf(lexicon);
  keyword = contents.normalize(keyword);
  const stemsOf = (lemma: string): string[] => {
    const known = lexicon.generate(lemma).map(({ form }) => form);
    return cover(contents.dictionary, lemma, known.length ? known : possibleForms(lexicon, lemma));
  };
  const exact = lemmasIn(lexicon.lookup(keyword));
  // A lemma may be likelier as a form of another: `Schulen`.
  if (lexicon.generate(keyword).length)
    return shortest([...new Set([keyword, ...exact.slice(0, 1)])].flatMap(stemsOf));
  if (exact.length || !keyword) return shortest(exact.flatMap(stemsOf));
  const lemmas = filedUnder(lexicon, keyword);
  const sameWord = lemmas.filter((lemma) => foldCase(lemma) === foldCase(keyword));
  return shortest([...new Set([keyword, ...(sameWord.length ? sameWord : lemmas)])].flatMap(stemsOf));
}

/**
 * The lemmas under which an index that this lexicon made has the forms of a keyword, the keyword first. A known lemma
 * gives itself alone. For any other, its likely forms are made and analysed: `Pankin` also gives `pankki`.
 */
export function expandQuery(lexicon: Lexicon, keyword: string): string[] {
  keyword = contentsOf(lexicon).normalize(keyword);
  if (!keyword) return [];
  const isKnown =
    lexicon.lookup(keyword).some(({ lemma }) => lemma === keyword) ||
    ('generation' in lexicon.info.sections && lexicon.generate(keyword).length > 0);
  const forms = isKnown ? [] : possibleForms(lexicon, keyword);
  return [...new Set([keyword, ...forms.flatMap((form) => filedUnder(lexicon, form))])];
}
