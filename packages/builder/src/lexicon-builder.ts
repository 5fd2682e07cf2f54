import {
  compoundSection,
  marginSection,
  dictionarySections,
  generationSection,
  metadataSection,
  morphemeSection,
  morphSection,
  type Section,
  textSection,
  writeContainer,
} from '@lemmata/emitter';
import {
  type ByteRow,
  type ClassedStem,
  type CompoundSettings,
  type Endstring,
  type Entry,
  type EntrySink,
  type GuesserSettings,
  InputError,
  type LexiconMetadata,
  LIMITS,
  type Morph,
  type Report,
  type SpellingVariants,
  type SpillStore,
  type TextSettings,
  type WrittenContextRule,
  type WrittenMapping,
} from '@lemmata/model';
import { SECTION_TITLES } from '@lemmata/runtime/internal';
import { type CompiledDerivations, compileDerivations } from './derivations.js';
import { factor } from './factor.js';
import {
  checkGuesserSettings,
  guesserInput,
  rankedSections,
  standAloneSections,
} from './guesser-sections.js';
import { LinkCollector } from './link-collector.js';
import type { PackedRows } from './packed-rows.js';
import { raisedAbove } from './raised-weights.js';
import { checkReadingLimit } from './reading-limit.js';
import { RowCollector } from './row-collector.js';
import { RowStore } from './row-store.js';
import { SpellingCollector } from './spelling-collector.js';
import { UniversalSections } from './universal-sections.js';

export type OptionalSection = 'guesser' | 'generation' | 'morphemes' | 'derivations';

export interface BuilderOptions {
  metadata?: LexiconMetadata;
  without?: readonly OptionalSection[];
  compounds?: CompoundSettings;
  text?: TextSettings;
  guesser?: GuesserSettings;
  /** Receives warnings. */
  report?: Report;
  /** Bytes of rows held in memory before they go to `spill`. Without `spill` they all stay. */
  memoryBudget?: number;
  spill?: SpillStore;
}

export interface BuiltLexicon {
  bytes: Uint8Array;
  counts: Record<string, number>;
  /** The size in bytes of each section. */
  sections: Record<string, number>;
}

const DEFAULT_MEMORY_BUDGET = 256 * 2 ** 20;

const mayBeLinked = (word: string): boolean =>
  word !== '' && word.length <= LIMITS.formBytes && word.isWellFormed();

/** Turns entries into the bytes of a compiled file. Equal entries give equal bytes, whatever their order. */
export class LexiconBuilder implements EntrySink {
  private readonly metadata: LexiconMetadata;
  private readonly without: readonly OptionalSection[];
  private readonly compounds: CompoundSettings | undefined;
  private readonly text: TextSettings | undefined;
  private readonly guesser: GuesserSettings;
  private readonly report: Report | undefined;
  private readonly rows: RowCollector;
  private readonly derivations = new LinkCollector();
  private readonly spelling = new SpellingCollector((text) => this.rows.normalize(text));
  private readonly universal = new UniversalSections();
  private readonly firstEntries: Entry[] = [];
  private readonly endstrings: Endstring[] = [];
  private readonly morphs: Morph[] = [];

  constructor({
    metadata = {},
    without = [],
    compounds,
    text,
    guesser = {},
    report,
    memoryBudget = DEFAULT_MEMORY_BUDGET,
    spill,
  }: BuilderOptions = {}) {
    checkGuesserSettings(guesser, without.includes('guesser'));
    this.guesser = guesser;
    this.report = report;
    this.metadata = metadata;
    this.without = without;
    this.compounds = compounds;
    this.text = text;
    this.rows = new RowCollector(new RowStore(memoryBudget, spill), {
      normalizes: metadata.normalization !== 'none',
      keepsMorphemes: !without.includes('morphemes') && !guesser.only,
    });
  }

  add(entry: Entry): void {
    if (entry.comesFirst) this.firstEntries.push({ ...entry });
    else this.rows.add(entry);
  }

  addStem(stem: ClassedStem): void {
    this.rows.addStem(stem);
  }

  addRow(row: ByteRow): void {
    this.rows.addRow(row);
  }

  addPacked(rows: PackedRows): void {
    this.rows.addPacked(rows);
  }

  addDerivation(base: string, derived: string): void {
    if (this.without.includes('derivations')) return;
    const from = this.rows.normalize(base);
    const to = this.rows.normalize(derived);
    if (!mayBeLinked(from) || !mayBeLinked(to)) {
      throw new InputError({
        message: `cannot link ${JSON.stringify(base.slice(0, 40))} to ${JSON.stringify(derived.slice(0, 40))}`,
        remedy: `Each word of a derivation needs 1 to ${LIMITS.formBytes} whole characters.`,
      });
    }
    this.derivations.add(from, to);
  }

  addMorph(morph: Morph): void {
    if (!this.without.includes('morphemes'))
      this.morphs.push({ ...morph, text: this.rows.normalize(morph.text) });
  }

  addEndstring({ ending, lemmaEnding, tag }: Endstring): void {
    this.endstrings.push({
      ending: this.rows.normalize(ending),
      lemmaEnding: this.rows.normalize(lemmaEnding),
      tag,
    });
  }

  addSpelling(variants: SpellingVariants): void {
    this.spelling.add(variants);
  }

  addTagset(rows: readonly WrittenMapping[]): void {
    this.universal.addTagset(rows);
  }

  addContext(rules: readonly WrittenContextRule[]): void {
    this.universal.addContext(rules);
  }

  /** The derivations so far, if the file is to have them. */
  get links(): LinkCollector | undefined {
    return this.derivations.size > 0 && !this.guesser.only ? this.derivations : undefined;
  }

  /**
   * Call it once, after the last entry. `onSection` gets the large sections as they are made. A caller that has
   * compiled the `links` meanwhile gives the result.
   */
  finish(onSection?: (body: Uint8Array) => void, derivations?: CompiledDerivations): BuiltLexicon {
    for (const entry of raisedAbove(this.rows.relativeRows.heaviestWeight, this.firstEntries))
      this.rows.add(entry);
    if (this.rows.rows === 0) {
      throw new InputError({
        message: 'the sources have no rows',
        remedy: 'Add at least one row of form, lemma and tag.',
      });
    }
    derivations ??= this.links && compileDerivations(this.links);
    if (derivations) onSection?.(derivations.section.body);
    const compounds = this.compounds ?? (this.rows.hasElements ? {} : undefined);
    const { entries, automaton, otherStems, counts: rowCounts } = factor(this.rows, compounds);
    checkReadingLimit(entries);
    const counts: Record<string, number> = {
      ...rowCounts,
      tags: entries.tags.length,
      stems: entries.stems.classes.length,
      paradigms: entries.paradigms.length,
      states: automaton.values.length,
      arcs: automaton.labels.length,
    };
    const duplicates = this.rows.rows - rowCounts.entries - rowCounts.elements;
    const universal = this.universal.sections([...entries.tags, ...this.otherTags()], this.report);
    const toLearn = guesserInput(entries, this.endstrings);
    if (this.guesser.only) {
      const alone = standAloneSections(toLearn, this.guesser);
      return this.write([...alone.sections, ...universal], { ...counts, ...alone.counts }, duplicates);
    }
    const sections: Section[] = [];
    const add = (section: Section): void => {
      sections.push(section);
      onSection?.(section.body);
    };
    dictionarySections(entries, automaton).forEach(add);
    if (!this.without.includes('generation')) add(generationSection(otherStems.table('forward')));
    if (entries.patterns.length > 0) add(morphemeSection(entries));
    if (this.morphs.length > 0) sections.push(morphSection(this.morphs));
    if (derivations) {
      counts.derivations = derivations.count;
      sections.push(derivations.section);
    }
    sections.push(...this.spelling.sections(), ...universal);
    if (compounds) sections.push(compoundSection(compounds, this.rows.longestEnclitic));
    if (compounds?.margin) sections.push(marginSection(compounds.margin));
    if (!this.without.includes('guesser')) {
      const ranked = rankedSections(toLearn, this.guesser, this.report);
      ranked.sections.forEach(add);
      Object.assign(counts, ranked.counts);
    }
    return this.write(sections, counts, duplicates);
  }

  /** The tags that words get without an entry. */
  private otherTags(): string[] {
    const { numbers = [], names = [] } = this.text ?? {};
    return [this.endstrings, numbers, names].flat().map(({ tag }) => tag);
  }

  private write(sections: Section[], counts: Record<string, number>, duplicates: number): BuiltLexicon {
    if (this.text) sections.push(textSection(this.text));
    const without = (['derivations', 'morphemes'] as const).filter((name) => this.without.includes(name));
    sections.unshift(metadataSection({ ...this.metadata, without }, counts));
    return {
      bytes: writeContainer(sections),
      counts: { ...counts, duplicates },
      sections: Object.fromEntries(sections.map(({ name, body }) => [SECTION_TITLES[name], body.length])),
    };
  }
}
