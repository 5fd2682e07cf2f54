import { type Diagnostic, type Entry, InputError } from '@lemmata/model';
import { loadProject, readGrammar } from '@lemmata/project';
import { formatExplanation } from '../format-explanation.js';
import { cacheOf, cacheOption } from '../cache-option.js';
import { defineCommand, UsageError } from '../command.js';
import { explainSentence } from '../explain-sentence.js';
import { languageFolder } from '../languages.js';
import { encodingOption, langOption } from '../options.js';
import { documentOption, jsonDocument, print } from '../output.js';

export default defineCommand({
  summary: 'Show which entry and rules make a form, and the paradigm of a lemma',
  operands: '(SOURCE | --lang LANG) WORD...',
  options: {
    ...langOption,
    ...encodingOption,
    ...documentOption,
    ...cacheOption,
    sentence: {
      type: 'boolean',
      describe:
        'Read the words as a sentence with the compiled file, and show the weights that choose each reading',
    },
  },
  examples: [
    ['explain --lang cs ženou', 'The entries, rows and spelling rules behind a form'],
    ['explain nouns.mm fly', 'The same, and the paradigm of a lemma as a table'],
    ['explain --lang cs --sentence Šel s ženou.', 'The weights that choose each reading'],
  ],
  async run({ lang, operands, encoding, format, sentence, cache }, io) {
    if (sentence) return explainSentence({ lang, operands, format }, io);
    const [source, ...rest] = lang === undefined ? operands : [languageFolder(lang), ...operands];
    if (rest.length === 0)
      throw new UsageError('name a grammar, a project folder or --lang, and then a word');
    const words = rest.map((word) => word.normalize());
    const entries: Entry[] = [];
    const grammar = await readGrammar(
      await loadProject([source], { encoding, stdin: io.stdin, cache: cacheOf({ cache }, io) }),
      {
        onEntry({ form, lemma, tag, weight }) {
          const entry = { form: form.normalize(), lemma: lemma.normalize(), tag, weight };
          if (words.includes(entry.form) || words.includes(entry.lemma)) entries.push(entry);
        },
      },
    );
    const results = words.map((word) => ({
      word,
      readings: grammar.explain(word),
      entries: entries.filter(({ form, lemma }) => form === word || lemma === word),
    }));
    const paragraphs = results.flatMap((result) =>
      formatExplanation(result.word, result.readings, result.entries),
    );
    await print(io, format === 'json' ? jsonDocument(results) : paragraphs.join('\n'));
    const unknown = results
      .filter((result) => result.readings.length + result.entries.length === 0)
      .map(({ word }): Diagnostic => ({
        severity: 'error',
        message: `"${word}" is neither a form nor a lemma of these sources`,
        remedy: 'Check its capitals, or explain its lemma to see the forms that it has.',
      }));
    if (unknown.length > 0) throw new InputError(unknown);
  },
});
