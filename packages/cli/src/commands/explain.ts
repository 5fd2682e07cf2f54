import { type Diagnostic, type Entry, type Hooks, InputError } from '@lemmata/model';
import { type GrammarView, loadProject, type Project, readGrammar } from '@lemmata/project';
import { toNfc } from '@lemmata/runtime/internal';
import { formatAbsence } from '../format-absence.js';
import { formatExplanation } from '../format-explanation.js';
import { cacheOf, cacheOption } from '../cache-option.js';
import { defineCommand, UsageError } from '../command.js';
import { explainSentence } from '../explain-sentence.js';
import { languageFolder } from '../languages.js';
import { encodingOption, langOption } from '../options.js';
import { documentOption, jsonDocument, print } from '../output.js';
import { withProgress } from '../progress.js';

interface Answer {
  word: string;
  readings: ReturnType<GrammarView['explain']>;
  /** Those that tables and modules give as they stand. */
  entries: Entry[];
  absence?: ReturnType<GrammarView['whyNot']>;
}

function normalized(text: string, { metadata }: Project): string {
  return metadata.normalization === 'none' ? text : toNfc(text);
}

/** With a lemma, each word is taken for a form of it. */
async function answer(
  project: Project,
  words: readonly string[],
  lemma: string | undefined,
  progress: Required<Hooks>['progress'],
): Promise<Answer[]> {
  const listed: Entry[] = [];
  const onEntry = ({ form, lemma, tag, weight }: Entry): void => {
    const entry = { form: normalized(form, project), lemma: normalized(lemma, project), tag, weight };
    if (words.includes(entry.form) || words.includes(entry.lemma)) listed.push(entry);
  };
  const grammar = await readGrammar(project, { onEntry, progress });
  return words.map((word) => {
    const isAsked = (entry: Entry): boolean =>
      lemma === undefined
        ? entry.form === word || entry.lemma === word
        : entry.form === word && entry.lemma === lemma;
    const entries = listed.filter(isAsked);
    const absence = lemma === undefined || entries.length > 0 ? undefined : grammar.whyNot(lemma, word);
    return { word, readings: absence ? [] : grammar.explain(word).filter(isAsked), entries, absence };
  });
}

function unknownWord(word: string, lemma: string | undefined): Diagnostic {
  if (lemma === undefined)
    return {
      severity: 'error',
      message: `"${word}" is neither a form nor a lemma of these sources`,
      remedy: 'Check its capitals, or give its lemma with --lemma to see what is in its way.',
    };
  return {
    severity: 'error',
    message: `no word of the grammar has the lemma "${lemma}", and no table or module gives it the form "${word}"`,
    remedy: 'Check its capitals, or add the word.',
  };
}

export default defineCommand({
  summary: 'Show which entry and rules make a form, and the paradigm of a lemma',
  operands: '(SOURCE | --lang LANG) WORD...',
  options: {
    ...langOption,
    ...encodingOption,
    ...documentOption,
    ...cacheOption,
    lemma: { type: 'string', describe: 'Take the words for forms of this lemma, and say why it lacks any' },
    sentence: {
      type: 'boolean',
      describe:
        'Read the words as a sentence with the compiled file, and show the weights that choose each reading',
    },
  },
  examples: [
    ['explain --lang cs ženou', 'The entries, rows and spelling rules behind a form'],
    ['explain nouns.mm fly', 'The same, and the paradigm of a lemma as a table'],
    ['explain nouns.mm --lemma fly flys', 'The rule or cell that is in the way of a form'],
    ['explain --lang cs --sentence Šel s ženou.', 'The weights that choose each reading'],
  ],
  async run(args, io) {
    const { lang, operands, encoding, format } = args;
    if (args.sentence) return explainSentence({ lang, operands, format }, io);
    const [source, ...rest] = lang === undefined ? operands : [languageFolder(lang), ...operands];
    if (rest.length === 0)
      throw new UsageError('name a grammar, a project folder or --lang, and then a word');
    const project = await loadProject([source], { encoding, stdin: io.stdin, cache: cacheOf(args, io) });
    const words = rest.map((word) => normalized(word, project));
    const lemma = args.lemma && normalized(args.lemma, project);
    const answers = await withProgress(io, {}, ({ progress }) => answer(project, words, lemma, progress));

    const paragraphs = answers.flatMap(({ word, readings, entries, absence }) =>
      absence ? formatAbsence(lemma!, word, absence) : formatExplanation(word, readings, entries),
    );
    await print(io, format === 'json' ? jsonDocument(answers) : paragraphs.join('\n'));
    const errors = answers.flatMap((one): Diagnostic[] => {
      if (one.absence) return [{ severity: 'error', message: `"${lemma}" has no form "${one.word}"` }];
      return one.readings.length + one.entries.length === 0 ? [unknownWord(one.word, lemma)] : [];
    });
    if (errors.length > 0) throw new InputError(errors);
  },
});
