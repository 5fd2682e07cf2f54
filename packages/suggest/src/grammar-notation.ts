import { formatWord, parseWord, type Word } from '@lemmata/ingest';
import { type Entry, InputError } from '@lemmata/model';
import { applyStemEdit, type StemEdit, stemEdit } from './edits.js';
import type { Correction, Draft, Example, Notation, Shape } from './notation.js';
import { valueAt } from './value-at.js';

type Inflect = (word: Word) => Entry[];

/** A shape as the grammar writes it. */
interface Outline {
  paradigm: string;
  features?: string;
  /** For an entry that is a lone string with archiphonemes. */
  deep?: StemEdit;
  stem?: StemEdit;
  stems?: [string, StemEdit][];
}

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

function outlineOf({ lemma: written, paradigm, features, stem, stems }: Word, lemma: string): Outline {
  return {
    paradigm,
    features,
    deep: written === lemma ? undefined : stemEdit(lemma, written),
    stem: stem === undefined ? undefined : stemEdit(lemma, stem),
    stems: stems && Object.entries(stems).map(([name, text]) => [name, stemEdit(lemma, text)]),
  };
}

function wordOf({ paradigm, features, deep, stem, stems }: Outline, lemma: string): Word | undefined {
  let fits = true;
  const edited = (edit: StemEdit): string => applyStemEdit(edit, lemma) ?? ((fits = false), '');
  const word = {
    lemma: deep ? edited(deep) : lemma,
    paradigm,
    features,
    stem: stem && edited(stem),
    stems: stems && Object.fromEntries(stems.map(([name, edit]) => [name, edited(edit)])),
  };
  return fits ? word : undefined;
}

/** A class, since a closure for each of a large lexicon's words would take several times the room. */
class ListedWord implements Example {
  constructor(
    readonly lemma: string,
    readonly shape: Shape | undefined,
    private readonly word: Word,
    private readonly notation: GrammarNotation,
  ) {}

  inflect(): Entry[] {
    return this.notation.wordsOnly(this.word);
  }
}

/** Entries as lines of a `Lexicon` section. */
export class GrammarNotation implements Notation {
  readonly kind = 'grammar';
  readonly examples: Example[] = [];
  /** By paradigm, and then by the rest of the key. */
  private readonly shapes = new Map<string, Map<string, Shape>>();

  constructor(
    words: readonly Word[],
    private readonly inflect: Inflect,
  ) {
    for (const word of words) {
      if (word.places) continue;
      const lemma = word.lemma.includes('&') ? (inflect(word)[0]?.lemma ?? word.lemma) : word.lemma;
      const shape = word.cells ? undefined : this.shapeOf(outlineOf(word, lemma));
      this.examples.push(new ListedWord(lemma, shape, word, this));
    }
  }

  read(text: string): Draft {
    const word = parseWord(text);
    const readings = this.wordsOnly(word);
    if (readings.length > 0) return { entry: formatWord(word), lemma: readings[0].lemma, readings };
    throw new InputError({
      message: `${word.paradigm} gives "${word.lemma}" no forms`,
      remedy: 'Check that the lemma ends as the paradigm expects, or give the stem: "stem" = "lemma".',
    });
  }

  source({ entry }: Draft): string[] {
    return [entry];
  }

  correct({ entry }: Draft, corrections: readonly Correction[]): Draft | undefined {
    const word = parseWord(entry);
    const rows = corrections.map(({ features, forms }) => {
      const cell = features
        .map((feature) => feature.replace(/[^=]*[^=\p{L}\p{N}_.][^=]*/gu, "'$&'"))
        .join(' ');
      return forms.length > 0 ? `${cell} ${forms.map((form) => `=${quoted(form)}`).join('|')}` : `- ${cell}`;
    });
    try {
      return this.read(formatWord({ ...word, cells: [word.cells, ...rows].filter(Boolean).join(' / ') }));
    } catch (error) {
      // A tag from a template does not name its features.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** The readings that are no compound elements. */
  wordsOnly(word: Word): Entry[] {
    return this.inflect(word).filter(({ places }) => !places);
  }

  private shapeOf(outline: Outline): Shape {
    const { paradigm, features = '', deep, stem, stems } = outline;
    const edits = deep || stem || stems ? JSON.stringify([deep, stem, stems]) : '';
    const ofParadigm = valueAt(this.shapes, paradigm, () => new Map());
    return valueAt(ofParadigm, edits ? `${features}\n${edits}` : features, () => ({
      key: `${paradigm}\n${features}\n${edits}`,
      inflect: (lemma) => this.tryOutline(outline, lemma),
      write: (lemma) => formatWord(wordOf(outline, lemma)!),
    }));
  }

  private tryOutline(outline: Outline, lemma: string): Entry[] {
    const word = wordOf(outline, lemma);
    try {
      const readings = word ? this.wordsOnly(word) : [];
      return readings[0]?.lemma === lemma ? readings : [];
    } catch (error) {
      // A word of a text may hold letters that the grammar's alphabet lacks.
      if (error instanceof InputError) return [];
      throw error;
    }
  }
}
