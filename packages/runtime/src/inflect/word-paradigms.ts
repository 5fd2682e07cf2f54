import { byAnalogy } from '../analogy/alignment.js';
import { formsOf, likelyParadigms, tagsOfCell } from '../analogy/analogy.js';
import type { Analysis } from '../core/analysis.js';
import type { Inflection } from '../core/generation.js';
import { contentsOf, type Lexicon } from '../core/lexicon.js';
import { append } from '../core/maps.js';
import { parsedTag } from '../core/universal-tag.js';
import { MAX_TEXT_UNITS } from '../format/format.js';

/** One lemma that a word may be a form of. */
export interface WordParadigm {
  lemma: string;
  /** The word's readings of this lemma, best first. */
  tags: string[];
  forms: Inflection[];
  /** The word is `before`, `written` and `after`, where the first and last are clitics, which do not inflect. */
  before: string;
  written: string;
  after: string;
}

/** An unknown word inflects like a known one at its end if that has this many units. */
const MIN_HEAD = 4;
const MAX_FRONT = 64;

/** The ends of a word that may be its head: a compound's last part, or else the longest first. */
function possibleHeads(word: string, { parts }: Analysis): string[] {
  if (parts) return parts.slice(-1);
  const count = Math.max(0, Math.min(MAX_FRONT, word.length - MIN_HEAD));
  return Array.from({ length: count }, (_, cut) => word.slice(cut + 1));
}

/** The forms of a reading that the dictionary lacks, by those of a known word that ends it and has its tag. */
function formsByHead(lexicon: Lexicon, word: string, reading: Analysis): Inflection[] {
  const { dictionary, spelling } = contentsOf(lexicon);
  const endsLemma = ({ lemma, tag, parts }: Analysis): boolean =>
    !parts && tag === reading.tag && spelling.lower(reading.lemma).endsWith(spelling.lower(lemma));
  for (const end of possibleHeads(word, reading)) {
    const head = lexicon.analyze(end, { guess: false }).find(endsLemma);
    if (!head) continue;
    return lexicon.generate(head.lemma).flatMap(({ form, tag }) => {
      const made = byAnalogy(reading.lemma, form, head.lemma, dictionary.paradigms.prefixes);
      return made === undefined ? [] : { form: made, tag };
    });
  }
  return [];
}

/** The paradigm of some readings of one lemma, if the dictionary has the lemma or its head. */
function knownParadigm(lexicon: Lexicon, word: string, readings: Analysis[]): WordParadigm | undefined {
  const [{ lemma, parts = [], source }] = readings;
  const whole = { lemma, tags: readings.map(({ tag }) => tag), before: '', written: word, after: '' };
  const own = lexicon.generate(lemma);
  if (own.length === 0 || source === 'guess') {
    const forms = formsByHead(lexicon, word, readings[0]);
    return forms.length > 0 ? { ...whole, forms } : undefined;
  }
  const host = parts.find((part) => lexicon.analyze(part).some((reading) => reading.lemma === lemma)) ?? word;
  const at = word.indexOf(host);
  return {
    ...whole,
    forms: own,
    before: word.slice(0, at),
    written: host,
    after: word.slice(at + host.length),
  };
}

/** The paradigms of the words that end most like this one, those first that agree with its analysis. */
function* guessedParadigms(
  lexicon: Lexicon,
  word: string,
  likeliest: string | undefined,
): Generator<WordParadigm> {
  const { dictionary, spelling } = contentsOf(lexicon);
  const agrees = ({ lemma }: { lemma: string }): number =>
    Number(spelling.lower(lemma) === spelling.lower(likeliest ?? ''));
  for (const paradigm of likelyParadigms(lexicon, word).sort((a, b) => agrees(b) - agrees(a))) {
    const tags = tagsOfCell(dictionary, paradigm.cell);
    yield {
      lemma: paradigm.lemma,
      tags,
      forms: formsOf(lexicon, paradigm),
      before: '',
      written: word,
      after: '',
    };
  }
}

/** The paradigms that a normalised word may belong to, the likeliest first. A known word's are never guessed. */
export function* paradigmsOf(lexicon: Lexicon, word: string): Generator<WordParadigm> {
  if (word.length > MAX_TEXT_UNITS) return;
  const contents = contentsOf(lexicon);
  const readings = lexicon.analyze(word);
  const byLemma = new Map<string, Analysis[]>();
  for (const reading of readings)
    append(byLemma, `${parsedTag(contents, reading.tag, reading.lemma).upos} ${reading.lemma}`, reading);
  const isGuessed = readings.length === 0 || readings[0].source === 'guess';
  let isKnown = !isGuessed;
  for (const group of [...byLemma.values()].slice(0, isGuessed ? 1 : undefined)) {
    const paradigm = knownParadigm(lexicon, word, group);
    if (paradigm) yield paradigm;
    else if (group[0] === readings[0]) isKnown = false;
  }
  if (!isKnown) yield* guessedParadigms(lexicon, word, readings[0]?.lemma);
}
