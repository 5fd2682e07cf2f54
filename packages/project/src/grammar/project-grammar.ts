import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Absence, Explanation, Grammar } from '@lemmata/generator';
import {
  decodeText,
  type GrammarFile,
  type Include,
  parseGrammar,
  type Syntax,
  type Word,
  wordOfNode,
  type WordParser,
} from '@lemmata/ingest';
import {
  type Diagnostic,
  type Entry,
  type EntrySink,
  InputError,
  type Position,
  type Report,
  type WrittenContextRule,
} from '@lemmata/model';
import { FamilyMemory } from '../caching/family-memory.js';
import { readWholeFile, requireFile, within } from '../files.js';
import { dependOn, type Project, type Source } from '../project.js';
import { bytesOf, tableOf } from '../source-reading.js';
import { CompiledGrammar } from './compiled-grammar.js';
import { ModuleGrammar } from './module-grammar.js';
import { WORD_LIST, wordOfRow } from './word-list.js';

export type PlacedWord = Word & { position: Position };

const UNLISTED = { line: { file: 'word' } };

/** A project's grammar, with the words that its sources have given it so far. */
export class ProjectGrammar {
  private readonly parser: WordParser;
  /** The errors that many words may share, each of which is shown once. */
  private readonly reported = new Set<Diagnostic>();
  private readonly locations = new Map<number | undefined, Syntax.Location>();
  private explainer?: (text: string) => Explanation[];

  constructor(
    private readonly compiled: CompiledGrammar,
    private readonly memory: FamilyMemory | undefined,
    private readonly nodes: Syntax.WordNode[],
    private readonly report: Report,
    /** Each `attribute=value`, in the order of the declarations. */
    readonly features: readonly string[],
    readonly contextRules: readonly WrittenContextRule[],
  ) {
    this.parser = compiled.wordParser();
  }

  private get grammar(): Grammar {
    return this.compiled.grammar;
  }

  normalize(text: string): string {
    return this.compiled.normalize(text);
  }

  forModule(): ModuleGrammar {
    return new ModuleGrammar(this.compiled, this.nodes);
  }

  /** Returns how many words the list has. */
  async readWordList(source: Source): Promise<number> {
    const rows = await tableOf(source, WORD_LIST, this.report);
    for (const row of rows) this.add(() => wordOfRow(row), row.position, row.excerpt);
    return rows.length;
  }

  /** A faulty word is reported and left out, and the result is then false. */
  addWord(word: Word, position: Position): boolean {
    return this.add(() => word, position);
  }

  /**
   * Stands for the grammar as far as checking a word goes. There is none if it has word rules, since the check is also
   * where those are seen to fire.
   */
  get checker(): string | undefined {
    return this.compiled.hasWordRules ? undefined : this.compiled.digest;
  }

  /** A quick way to add words that differ only in lemma, and that the same `checker` has found sound before. */
  adderOf(word: Word, position: Position): (lemma: string) => void {
    const node = this.parser.parse(word, this.locationOf(position, undefined));
    this.explainer = undefined;
    return (lemma) => this.nodes.push({ ...node, lemma: this.normalize(lemma) });
  }

  /** A module's many words come from few lines, so those of one line share their location. */
  private locationOf({ file, line }: Position, text: string | undefined): Syntax.Location {
    const known = this.locations.get(line);
    if (known?.line.file === file && known.line.text === text) return known;
    const location = { line: { file, number: line, text } };
    if (text === undefined) this.locations.set(line, location);
    return location;
  }

  private add(word: () => Word, position: Position, text?: string): boolean {
    try {
      const node = this.parser.parse(word(), this.locationOf(position, text));
      this.grammar.check(node);
      this.nodes.push(node);
      this.explainer = undefined;
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const diagnostic of error.diagnostics) {
        if (!this.reported.has(diagnostic)) this.report(diagnostic);
        this.reported.add(diagnostic);
      }
      return false;
    }
  }

  words(): PlacedWord[] {
    return this.nodes.map((node) => {
      const { file, number } = node.at.line;
      const word = wordOfNode(node) as PlacedWord;
      word.position = { file, line: number };
      return word;
    });
  }

  inflect(word: Word): Entry[] {
    return this.grammar.inflect(this.parser.parse(word, UNLISTED));
  }

  /** `tick` is called at each small step, if this takes long. */
  explain(text: string, tick = (): void => {}): Explanation[] {
    const normal = this.normalize(text);
    const words = this.explainer
      ? this.nodes
      : (this.memory?.wordsFor(this.nodes, normal, tick) ?? this.nodes);
    if (words !== this.nodes) return this.grammar.explainer(words)(normal);
    return (this.explainer ??= this.grammar.explainer(words))(normal);
  }

  /** Nothing if no word has the lemma or derives it. */
  whyNot(lemma: string, form: string): Absence | undefined {
    const wordsOf = (lemmas: string[]): Syntax.WordNode[] =>
      this.nodes.filter((node) => lemmas.includes(this.grammar.lemmaOf(node)));
    let words = wordsOf([lemma]);
    if (words.length === 0) {
      const derived = this.explain(lemma).filter((reading) => reading.lemma === lemma);
      words = wordsOf([...new Set(derived.map(({ entry }) => entry.lemma))]);
    }
    return words.length > 0 ? this.compiled.whyNot(words, lemma, form) : undefined;
  }

  /** As `explain`, but quick: it looks only at the listed words with these lemmas, and at some further words. */
  explainAmong(text: string, lemmas: ReadonlySet<string>, further: readonly PlacedWord[]): Explanation[] {
    // A lemma that is written with archiphonemes is known only once it is spelled.
    const isAmong = ({ lemma }: Syntax.WordNode): boolean => lemmas.has(lemma) || lemma.includes('&');
    const listed = lemmas.size > 0 ? this.nodes.filter(isAmong) : [];
    return this.grammar.explainer([...listed, ...further.map((word) => this.nodeOf(word))])(text);
  }

  /** The entries of a word that is not listed, and of all that the derivations make of it. */
  family(word: PlacedWord): Entry[] {
    const entries: Entry[] = [];
    const ignore = (): void => {};
    const add = ({ form, lemma, tag, places }: Entry): unknown =>
      places ?? entries.push({ form, lemma, tag });
    const sink = { add, addRow: ignore, addDerivation: ignore, addEndstring: ignore };
    this.grammar.generate([this.nodeOf(word)], sink, ignore);
    return entries;
  }

  private nodeOf({ position, ...word }: PlacedWord): Syntax.WordNode {
    // A parser of its own, so that a fault in the description is shown at this word.
    return this.compiled.wordParser().parse(word, { line: { file: position.file, number: position.line } });
  }

  generate(sink: EntrySink): void {
    const { grammar, memory, nodes, report } = this;
    if (memory) memory.generate(nodes, sink, report);
    else grammar.generateWords(nodes, sink, report);
    grammar.conclude(nodes, sink, report);
  }
}

/** Reads the project's sources of the format `grammar`, if it has any, as one grammar. */
export async function openGrammar(project: Project, report: Report): Promise<ProjectGrammar | undefined> {
  const sources = project.sources.filter(({ format }) => format === 'grammar');
  if (sources.length === 0) return undefined;
  const encodings = new Map<string, string | undefined>();
  const decode = (file: string, bytes: Uint8Array, encoding: string | undefined): GrammarFile => {
    encodings.set(file, encoding);
    return { file, text: decodeText(bytes, { file, encoding }) };
  };
  const files: GrammarFile[] = [];
  for (const source of sources) {
    const file = decode(source.path, await bytesOf(source), source.options.encoding);
    files.push({ ...file, identity: source.stream ? undefined : identityOf(source.path) });
  }
  const include: Include = (path, from) => {
    const file = within(dirname(from.file), path);
    dependOn(project, file);
    requireFile(file, from);
    return { ...decode(file, readWholeFile(file), encodings.get(from.file)), identity: identityOf(file) };
  };
  const { normalization } = project.metadata;
  const parsed = parseGrammar(files, include, normalization);
  const compiled = new CompiledGrammar(parsed, { tagTemplate: project.settings.tagTemplate, normalization });
  const features = parsed.tree.attributes.flatMap(({ name, members }) =>
    members.map(({ text }) => `${name.text}=${text}`),
  );
  const name = JSON.stringify(['forms', ...sources.map(({ path }) => resolve(path))]);
  const memory = project.cache && new FamilyMemory(project.cache, name, compiled);
  return new ProjectGrammar(compiled, memory, [...parsed.tree.words], report, features, parsed.tree.context);
}

function identityOf(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    // A pipe has no real path.
    return file;
  }
}
