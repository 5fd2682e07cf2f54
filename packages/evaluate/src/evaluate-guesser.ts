import { LexiconBuilder } from '@lemmata/builder';
import { sharedLength } from '@lemmata/runtime/internal';
import { compareText, type EntrySink, type GuesserSettings, type Hooks, InputError } from '@lemmata/model';
import { guesserSettings, type Project, readProject } from '@lemmata/project';
import { type Analysis, Lexicon } from '@lemmata/runtime';
import { holdOut } from './hold-out.js';
import { type Score, Tally } from './tally.js';

export const GUESSER_MEASURES = ['first-lemma', 'first-reading', 'reading-among-five'] as const;

export interface GuesserEvaluation {
  /** The lemmas that were held out, and those of their forms that the other lemmas do not have. */
  lemmas: number;
  forms: number;
  measures: Record<(typeof GUESSER_MEASURES)[number], Score>;
}

export interface GuesserEvaluationOptions extends Hooks {
  /** Each setting given takes the place of the manifest's. */
  guesser?: GuesserSettings;
  /** How many misses to list for each measure. */
  misses?: number;
}

type Reading = Pick<Analysis, 'lemma' | 'tag'>;

/** A lexicon built without the held-out lemmas, and the readings of their forms that it lacks. */
export interface HeldOut {
  bytes: Uint8Array;
  lemmas: number;
  readingsOfForm: Map<string, Reading[]>;
}

function toAll(sinks: EntrySink[]): EntrySink {
  return {
    add: (entry) => sinks.forEach((sink) => sink.add(entry)),
    addRow: (row) => sinks.forEach((sink) => sink.addRow(row)),
    addDerivation: () => undefined,
    addEndstring: (endstring) => sinks.forEach((sink) => sink.addEndstring(endstring)),
  };
}

async function buildHeldOut(project: Project, options: GuesserEvaluationOptions = {}): Promise<HeldOut> {
  const { metadata } = project;
  const { progress, report = (): void => undefined } = options;
  const guesser = guesserSettings(project, options.guesser);
  const builders = [new LexiconBuilder({ metadata, guesser, without: ['generation', 'morphemes'] })];
  // A guesser-only file cannot tell which forms it has, so a dictionary is built beside it.
  if (guesser.only) builders.push(new LexiconBuilder({ metadata, without: ['guesser', 'morphemes'] }));

  const normal = (text: string): string => (metadata.normalization === 'none' ? text : text.normalize());
  const readingsOfForm = new Map<string, Reading[]>();
  const lemmas = new Set<string>();
  const sink = holdOut(toAll(builders), (entry) => {
    const [form, reading] = [normal(entry.form), { lemma: normal(entry.lemma), tag: entry.tag }];
    lemmas.add(reading.lemma);
    if (!readingsOfForm.get(form)?.push(reading)) readingsOfForm.set(form, [reading]);
  });
  const { rows } = await readProject(project, sink, {
    report,
    progress: (at) => progress?.({ step: 'reading', ...at }),
  });
  progress?.({ step: 'compiling', rows });
  const [bytes, dictionaryBytes = bytes] = builders.map((builder) => builder.finish().bytes);
  const dictionary = Lexicon.open(dictionaryBytes);
  for (const form of readingsOfForm.keys())
    if (dictionary.lookup(form).length > 0) readingsOfForm.delete(form);
  return { bytes, lemmas: lemmas.size, readingsOfForm };
}

/** Notes a miss by its endings alone, so that the misses of one kind add up. */
function noteMiss(
  tally: Tally,
  form: string,
  expected: Reading,
  found: Reading | undefined,
  withTags: boolean,
): void {
  const shared = Math.min(sharedLength(form, expected.lemma), sharedLength(form, found?.lemma ?? form));
  const stem = form.slice(0, shared).replace(/.$/su, '').length;
  const ending = (text: string): string => (stem > 0 ? `-${text.slice(stem)}` : text);
  const shown = ({ lemma, tag }: Reading): string => (withTags ? `${ending(lemma)} ${tag}` : ending(lemma));
  tally.miss(ending(form), shown(expected), found ? shown(found) : '');
}

/**
 * Measures a project's guesser on words that it has not seen. One lemma in twenty is held out, a lexicon is built
 * from the rest, and each held-out form that it lacks is guessed. A guess is right if it is any of the form's readings.
 */
export async function evaluateGuesser(
  project: Project,
  options: GuesserEvaluationOptions = {},
): Promise<GuesserEvaluation> {
  const { bytes, lemmas, readingsOfForm } = await buildHeldOut(project, options);
  if (readingsOfForm.size === 0) {
    throw new InputError({
      message: 'holding out one lemma in twenty leaves no unknown form to guess',
      remedy: 'Measure a lexicon with more lemmas.',
    });
  }
  options.progress?.({ step: 'checking' });
  const lexicon = Lexicon.open(bytes);
  const tallies = GUESSER_MEASURES.map(() => new Tally());
  for (const form of [...readingsOfForm.keys()].sort()) {
    const readings = readingsOfForm
      .get(form)!
      .sort((a, b) => compareText(a.lemma, b.lemma) || compareText(a.tag, b.tag));
    const guesses = lexicon.guess(form, { limit: 5 });
    const isRight = (guess?: Reading): boolean =>
      readings.some(({ lemma, tag }) => lemma === guess?.lemma && tag === guess.tag);
    const hits = [
      readings.some(({ lemma }) => lemma === guesses[0]?.lemma),
      isRight(guesses[0]),
      guesses.some(isRight),
    ];
    hits.forEach((isHit, i) =>
      isHit ? tallies[i].hit() : noteMiss(tallies[i], form, readings[0], guesses[0], i > 0),
    );
  }
  const scores = GUESSER_MEASURES.map((measure, i) => [measure, tallies[i].score(options.misses ?? 10)]);
  return {
    lemmas,
    forms: readingsOfForm.size,
    measures: Object.fromEntries(scores) as GuesserEvaluation['measures'],
  };
}
