import { InputError, type EntrySink, type Report } from '@lemmata/model';
import { toNfc } from '@lemmata/runtime/internal';
import {
  dictionaryAllowance,
  entryFault,
  formatCount,
  outsizedDictionary,
  SOURCE_LIMITS,
} from '../limits.js';
import type { NamedBytes } from '../text/text.js';
import { AffixFile, declaredEncoding, type AffixFileOptions } from './affix-file.js';
import { Expander, type Derived } from './expander.js';
import { fieldValue, lemmaOf, tagOf } from './morphology.js';
import { spellingVariants } from './spelling.js';
import { readWordFile, type HunspellEntry } from './word-file.js';

export interface HunspellForm {
  form: string;
  /** The word that a derivational affix makes, or else the entry's `st:` field, or else its word. */
  lemma: string;
  /** The morphological fields of the prefixes, the entry and the suffixes, joined by spaces. */
  tag: string;
  /** The flags of the affixes, in the order in which they stand in the form. */
  affixes: string[];
}

const ENTRIES_BETWEEN_PAUSES = 1024;
/** Entries that are expanded to estimate the size of a dictionary. */
const SAMPLE_SIZE = 200;
/** Directives that change no word's standing. */
const FOR_SUGGESTIONS =
  /^(TRY|KEY|REP|MAP|PHONE|NO(NGRAM)?SUGGEST|MAX(CPD|NGRAM)SUGS|(ONLY)?MAXDIFF|NOSPLITSUGS|SUGSWITHDOTS|WORDCHARS|WARN|SUBSTANDARD|LANG|NAME|VERSION|HOME)$/;

/** A Hunspell word list with its affixes. */
export class HunspellDictionary {
  /** Every line of the .dic file, forbidden words included. */
  readonly entries: readonly HunspellEntry[];
  private readonly affixes: AffixFile;
  private readonly expander: Expander;
  private readonly forbiddenWords = new Set<string>();
  private readonly forbiddenForms = new Set<string>();
  private readonly report: Report;
  private readonly files: { dic: string; aff: string };
  private readonly allowance: number;
  private readonly normalizes: boolean;

  /** `encoding` overrides the affix file's SET. An odd line gets a warning, and is read as Hunspell reads it or left out. */
  constructor(
    { dic, aff }: Record<'dic' | 'aff', NamedBytes>,
    options: Pick<AffixFileOptions, 'report' | 'normalization'> & { encoding?: string },
  ) {
    const { report, normalization, encoding = declaredEncoding(aff.bytes, aff.file) } = options;
    this.report = report;
    this.normalizes = normalization !== 'none';
    this.files = { dic: dic.file, aff: aff.file };
    this.allowance = dictionaryAllowance(dic.bytes.length + aff.bytes.length);
    this.affixes = new AffixFile(aff.bytes, { file: aff.file, encoding, report, normalization });
    this.entries = readWordFile(dic.bytes, this.affixes, { file: dic.file, encoding, report });
    this.expander = new Expander(this.affixes, dic.file);
    for (const entry of this.entries.filter((candidate) => this.isForbidden(candidate))) {
      this.forbiddenWords.add(entry.word);
      for (const { form } of this.expander.expand(entry)) this.forbiddenForms.add(form);
      this.checkSize(0);
    }
  }

  /** The words that an entry stands for, itself first. A forbidden entry has none. */
  expand(entry: HunspellEntry): HunspellForm[] {
    if (this.isForbidden(entry)) return [];
    const stem = fieldValue(entry.fields, 'st:') ?? entry.word;
    const spelledStem = this.spelled(stem);
    const forms: HunspellForm[] = [];
    for (const derived of this.expander.expand(entry)) {
      const forbidden = derived.affixes.length > 0 ? this.forbiddenForms : this.forbiddenWords;
      if (!forbidden.has(derived.form)) forms.push(this.describe(derived, entry, stem, spelledStem));
    }
    return forms;
  }

  /** Adds every form of every entry and the spelling variants, and names the directives that were not acted on. `pause` is awaited now and then. */
  async addTo(sink: EntrySink, pause?: () => Promise<void>): Promise<void> {
    this.refuseOutsized();
    this.nameUnsupported();
    this.doubtAffixFile();
    sink.addSpelling?.(spellingVariants(this.affixes));
    let size = 0;
    let count = 0;
    const formless: HunspellEntry[] = [];
    for (const [index, entry] of this.entries.entries()) {
      if (index % ENTRIES_BETWEEN_PAUSES === 0) await pause?.();
      const forms = this.expand(entry);
      if ((count += forms.length) > SOURCE_LIMITS.hunspellForms) throw this.tooManyForms();
      if (forms.length === 0 && !this.isForbidden(entry)) formless.push(entry);
      for (const { form, lemma, tag } of forms) {
        const message = entryFault({ form, lemma, tag });
        if (message) {
          const position = { file: this.files.dic, line: entry.line };
          this.report({
            severity: 'warning',
            message: `this word's remaining forms are left out: ${message}`,
            position,
          });
          break;
        }
        this.checkSize((size += form.length + lemma.length + tag.length));
        sink.add({ form, lemma, tag });
      }
      this.checkSize(size);
    }
    if (formless.length > 0)
      this.report({
        severity: 'note',
        message: `entries that make no word on their own are left out: ${formatCount(formless.length)}, of which "${formless[0].word}" is the first`,
        position: { file: this.files.dic, line: formless[0].line },
      });
  }

  private describe(derived: Derived, entry: HunspellEntry, stem: string, spelledStem: string): HunspellForm {
    const flags: string[] = [];
    for (const { isPrefix, flag } of derived.affixes)
      if (isPrefix) flags.unshift(flag);
      else flags.push(flag);
    const lemma = lemmaOf(derived.affixes, entry.word, stem);
    return {
      form: this.spelled(derived.form),
      lemma: lemma === stem ? spelledStem : this.spelled(lemma),
      tag: tagOf(derived.affixes, entry.fields),
      affixes: flags,
    };
  }

  /** A text as users write it, where the files may store it in another way. */
  private spelled(stored: string): string {
    const text = this.affixes.conversions.OCONV.apply(stored);
    return this.normalizes ? toNfc(text) : text;
  }

  /** Judges the size by a sample, since counting up to the limit would take many minutes. */
  private refuseOutsized(): void {
    const step = Math.ceil(this.entries.length / SAMPLE_SIZE);
    if (step < 2) return;
    const expander = new Expander(this.affixes, this.files.dic);
    let [sum, largest] = [0, 0];
    for (let index = step >> 1; index < this.entries.length; index += step) {
      const { length } = expander.expand(this.entries[index]);
      sum += length;
      largest = Math.max(largest, length);
      // One outsized word says nothing of its neighbours.
      if ((sum - largest) * step > SOURCE_LIMITS.hunspellForms) throw this.tooManyForms();
    }
  }

  private tooManyForms(): InputError {
    return new InputError({
      message: `this dictionary has more forms than the limit of ${formatCount(SOURCE_LIMITS.hunspellForms)}`,
      position: { file: this.files.dic },
      remedy: 'Build from a part of its words, or take some continuation classes off its affixes.',
    });
  }

  private checkSize(size: number): void {
    if (size + this.expander.work > this.allowance) throw outsizedDictionary(this.files.dic);
  }

  private isForbidden({ flags }: HunspellEntry): boolean {
    return flags.includes(this.affixes.marks.FORBIDDENWORD ?? '');
  }

  private doubtAffixFile(): void {
    const { prefixes, suffixes, marks, unsupported } = this.affixes;
    const isIdle = prefixes.size + suffixes.size + unsupported.size + Object.keys(marks).length === 0;
    if (!isIdle || !this.entries.some(({ flags }) => flags.length > 0)) return;
    this.report({
      severity: 'warning',
      message: 'this file defines no affixes, although the words have flags',
      position: { file: this.files.aff },
      remedy: 'Check that it is whole, and that it belongs to this word list.',
    });
  }

  private nameUnsupported(): void {
    const file = this.files.aff;
    const idle: string[] = [];
    for (const [directive, line] of this.affixes.unsupported)
      if (FOR_SUGGESTIONS.test(directive)) idle.push(directive);
      else {
        const effect = /COMPOUND|BREAK/.test(directive) ? ': compounds are left out' : ', and is passed over';
        this.report({
          severity: 'warning',
          message: `the directive ${directive.toWellFormed().slice(0, 60)} is not supported${effect}`,
          position: { file, line },
        });
      }
    if (idle.length > 0)
      this.report({
        severity: 'note',
        message: `directives that only a spelling checker needs are passed over: ${idle.join(', ')}`,
        position: { file },
      });
  }
}
