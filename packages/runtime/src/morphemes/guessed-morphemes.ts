import { analogiesOf, type LikelyParadigm, tagsOfCell } from '../analogy/analogy.js';
import type { Analysis } from '../core/analysis.js';
import type { Contents } from '../core/contents.js';
import { AS_WORD } from '../format/format.js';
import type { MorphList } from './morph-list.js';
import type { Morpheme, MorphemeTable } from './morpheme-table.js';

/** A shorter known word at the end of an unknown one is too often an accident. */
const MIN_KNOWN_UNITS = 6;
const MAX_PREFIX_UNITS = 10;
const MIN_ROOT_UNITS = 2;
/** How much likelier a model is for each prefix of its own that the word has too. */
const SHARED_PREFIX_WEIGHT = 8;

/** A prefix, then the morphemes of the known word that has this reading. Without a list, any text may be a prefix. */
function afterPrefix(
  contents: Contents,
  table: MorphemeTable,
  form: string,
  { lemma, tag }: Analysis,
  morphs?: MorphList,
): Morpheme[] | undefined {
  const { forms } = contents;
  for (let length = 2; length <= MAX_PREFIX_UNITS && form.length - length >= MIN_KNOWN_UNITS; length++) {
    const [prefix, known] = [form.slice(0, length), form.slice(length)];
    if (morphs && !morphs.hasPrefix(prefix)) continue;
    const hit = forms.find(known, AS_WORD).find((one) => one.tag === tag && prefix + one.lemma === lemma);
    const morphemes = hit ? table.morphemes(hit.cell, known) : [];
    if (morphemes.length) return [{ deep: prefix, surface: prefix, role: 'prefix' }, ...morphemes];
  }
  return undefined;
}

/** Gives each guessed reading of a word the morphemes of the known words that are most like it, if any are. */
export function morphemeGuesser(
  contents: Contents,
  table: MorphemeTable,
  word: string,
  morphs?: MorphList,
): (guess: Analysis) => Morpheme[] {
  const { dictionary } = contents;
  const modelsOfForm = new Map<string, LikelyParadigm[]>();
  return (guess) => {
    const form = guess.lemma === guess.lemma.toLowerCase() ? word.toLowerCase() : word;
    let best = afterPrefix(contents, table, form, guess, morphs);
    if (best) return best;
    if (!modelsOfForm.has(form)) modelsOfForm.set(form, analogiesOf(dictionary).find(form));
    let bestScore = 0;
    for (const { lemma, cell, score } of modelsOfForm.get(form)!) {
      if (score * SHARED_PREFIX_WEIGHT ** 2 < bestScore) break;
      if (lemma !== guess.lemma || !tagsOfCell(dictionary, cell).includes(guess.tag)) continue;
      const morphemes = table.morphemesIfFitting(cell, form);
      const root = morphemes.findIndex(({ role }) => role === 'root');
      const weighted = score * SHARED_PREFIX_WEIGHT ** Math.min(root, 2);
      if (root < 0 || morphemes[root].surface.length < MIN_ROOT_UNITS || weighted <= bestScore) continue;
      best = morphemes;
      bestScore = weighted;
    }
    return best ?? [];
  };
}
