import type { EntrySink, Report } from '@lemmata/model';
import { dictionaryAllowance, entryFault, formatCount, outsizedDictionary } from '../limits.js';
import type { NamedBytes } from '../text/text.js';
import { AffixFile, declaredEncoding } from './affix-file.js';
import { Expander, type Derived } from './expander.js';
import { readWordFile, type HunspellEntry } from './word-file.js';

export interface HunspellForm {
  form: string;
  /** The entry's `st:` field, or else its word. */
  lemma: string;
  /** The morphological fields of the prefixes, the entry and the suffixes, joined by spaces. */
  tag: string;
  /** The flags of the affixes, in the order in which they stand in the form. */
  affixes: string[];
}

const ENTRIES_BETWEEN_PAUSES = 1024;
/** Fields that name the lemma, other spellings or other stems, and so say nothing of the form. */
const NOT_OF_THE_TAG = /^(st|ph|al):/;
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

  /** `encoding` overrides the affix file's SET. Faulty lines are reported and left out. */
  constructor(
    { dic, aff }: Record<'dic' | 'aff', NamedBytes>,
    options: { report: Report; encoding?: string },
  ) {
    const { report, encoding = declaredEncoding(aff.bytes, aff.file) } = options;
    this.report = report;
    this.files = { dic: dic.file, aff: aff.file };
    this.allowance = dictionaryAllowance(dic.bytes.length + aff.bytes.length);
    this.affixes = new AffixFile(aff.bytes, { file: aff.file, encoding, report });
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
    const lemma = entry.fields.find((field) => /^st:./.test(field))?.slice('st:'.length) ?? entry.word;
    return this.expander
      .expand(entry)
      .filter(
        ({ form, affixes }) => !(affixes.length > 0 ? this.forbiddenForms : this.forbiddenWords).has(form),
      )
      .map((derived) => describe(derived, entry, lemma));
  }

  /** Adds every form of every entry, and names the directives that were not acted on. `pause` is awaited now and then. */
  async addTo(sink: EntrySink, pause?: () => Promise<void>): Promise<void> {
    this.nameUnsupported();
    let size = 0;
    const formless: HunspellEntry[] = [];
    for (const [index, entry] of this.entries.entries()) {
      if (index % ENTRIES_BETWEEN_PAUSES === 0) await pause?.();
      const forms = this.expand(entry);
      if (forms.length === 0 && !this.isForbidden(entry)) formless.push(entry);
      for (const { form, lemma, tag } of forms) {
        const message = entryFault({ form, lemma, tag });
        if (message) {
          this.report({ severity: 'error', message, position: { file: this.files.dic, line: entry.line } });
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

  private checkSize(size: number): void {
    if (size + this.expander.work > this.allowance) throw outsizedDictionary(this.files.dic);
  }

  private isForbidden({ flags }: HunspellEntry): boolean {
    return flags.includes(this.affixes.marks.FORBIDDENWORD ?? '');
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
          message: `the directive ${directive} is not supported${effect}`,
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

function describe({ form, affixes }: Derived, entry: HunspellEntry, lemma: string): HunspellForm {
  let fields = entry.fields;
  const flags: string[] = [];
  for (const affix of affixes) {
    if (affix.isPrefix) flags.unshift(affix.flag);
    else flags.push(affix.flag);
    if (affix.fields.length > 0)
      fields = affix.isPrefix ? [...affix.fields, ...fields] : [...fields, ...affix.fields];
  }
  const tag = fields.length === 0 ? '' : fields.filter((field) => !NOT_OF_THE_TAG.test(field)).join(' ');
  return { form, lemma, tag, affixes: flags };
}
