import { existsSync } from 'node:fs';
import { updateFile } from '@lemmata/files';
import { decodeText } from '@lemmata/ingest';
import { counted, InputError } from '@lemmata/model';
import { readWholeFile } from '@lemmata/project';
import { SAVED_HEADER } from '@lemmata/runtime/internal';
import { Overlay, OverlayError } from '@lemmata/runtime/overlay';
import { defineCommand, UsageError } from '../command.js';
import { naming, openDictionary } from '../open-lexicon.js';
import { openOverlay } from '../open-overlay.js';
import { langOption } from '../options.js';

const SHOWN_FORMS = 16;

interface Action {
  /** Those in brackets may be left out. */
  operands: string;
  /** Makes the change, and says what it did. */
  apply(overlay: Overlay, operands: string[]): string;
}

function matched(count: number, noun: string): string {
  if (count === 0) throw new OverlayError(`no ${noun} matches`);
  return counted(count, noun);
}

const ACTIONS = new Map<string, Action>(
  Object.entries<Action>({
    add: {
      operands: 'FORM LEMMA [TAG]',
      apply(overlay, [form, lemma, tag = '']) {
        overlay.add({ form, lemma, tag });
        return 'added 1 reading';
      },
    },
    like: {
      operands: 'LEMMA MODEL [FEATURES]',
      apply(overlay, [lemma, model, features]) {
        const entries = overlay.addLike(lemma, model, features);
        const forms = [...new Set(entries.map(({ form }) => form))].sort();
        const shown = forms.slice(0, SHOWN_FORMS).join(', ') + (forms.length > SHOWN_FORMS ? ', …' : '');
        return `added ${counted(entries.length, 'reading')}: ${shown}`;
      },
    },
    remove: {
      operands: 'FORM [LEMMA] [TAG]',
      apply: (overlay, [form, lemma, tag]) =>
        `removed ${matched(overlay.remove({ form, lemma, tag }), 'reading')}`,
    },
    revert: {
      operands: 'FORM [LEMMA] [TAG]',
      apply(overlay, [form, lemma, tag]) {
        if (!form && !lemma) throw new OverlayError('name a form or a lemma');
        return `reverted ${matched(overlay.revert({ form, lemma, tag }), 'change')}`;
      },
    },
  }),
);

const USAGE = [...ACTIONS].map(([name, { operands }]) => `${name} ${operands}`).join(', ');

/** Saving writes the rows alone, so it must not replace a file that holds more. */
function refuseForeign(file: string): void {
  const text = decodeText(readWholeFile(file), { file });
  if (text.trim() === '' || (text.startsWith(SAVED_HEADER) && !/^#/m.test(text))) return;
  throw new InputError({
    message:
      'this file has comments or other columns than a saved user dictionary, and saving would lose them',
    position: { file },
    remedy: 'Change it in an editor, or name a new file.',
  });
}

export default defineCommand({
  summary: 'Add words to a user dictionary, or remove readings',
  operands: '(FILE | --lang LANG) USER.tsv (add | like | remove | revert) ...',
  options: langOption,
  examples: [
    ['overlay en.lex user.tsv add oxen ox PL', 'Add a reading: form, lemma and tag'],
    ['overlay en.lex user.tsv like blog cat', 'Add a lemma that inflects like another'],
    ['overlay en.lex user.tsv remove oxes', 'Remove readings by form, lemma and tag; "" matches any'],
    ['overlay en.lex user.tsv revert "" blog', 'Forget earlier changes'],
  ],
  async run(args, io) {
    const { lexicon, path, rest } = await openDictionary(args);
    const [file, name, ...operands] = rest;
    const action = ACTIONS.get(name);
    if (!action) throw new UsageError(`name the user dictionary's file, then one of: ${USAGE}`);
    const names = action.operands.split(' ');
    if (operands.length > names.length || operands.length < names.filter((one) => one[0] !== '[').length)
      throw new UsageError(`${name} takes ${action.operands}`);

    let summary = '';
    await updateFile(file, async () => {
      if (existsSync(file)) refuseForeign(file);
      const overlay = existsSync(file)
        ? await openOverlay(lexicon, file, undefined, io)
        : new Overlay(lexicon);
      summary = await naming(path, () => {
        try {
          return action.apply(overlay, operands);
        } catch (error) {
          throw error instanceof OverlayError ? new InputError({ message: error.message }) : error;
        }
      });
      return overlay.toTsv();
    });
    io.stderr.write(`${file}: ${summary}\n`);
  },
});
