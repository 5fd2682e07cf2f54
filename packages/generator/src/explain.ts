import type { Syntax } from '@lemmata/ingest';
import type { Place, Position } from '@lemmata/model';
import type { Alphabet } from './alphabet.js';
import type { Step } from './cell.js';
import { positionOf } from './faults.js';
import type { Inflector, Lexeme } from './inflector.js';
import { LexicalWord } from './spelling/match.js';
import type { Pairing } from './spelling/speller.js';
import type { Vocabulary } from './vocabulary.js';

/** How one reading of a form came to be. */
export interface Explanation {
  form: string;
  lemma: string;
  tag: string;
  weight: number;
  places?: readonly Place[];
  /** The listed word that it comes from, directly or by derivation. */
  entry: { lemma: string; paradigm: string; position: Position };
  /** The derivations, rules, affixes and table rows, in the order that they applied. */
  steps: { kind: Step['kind']; name: string; position: Position }[];
  /** The morphemes before spelling. */
  deep: string[];
  /** The spelling rules that applied, from left to right. */
  changes: { rule: string; lexical: string; surface: string; position: Position }[];
}

function changesOf(word: LexicalWord, pairing: Pairing, alphabet: Alphabet): Explanation['changes'] {
  const changes: Explanation['changes'] = [];
  for (let change = pairing; change; change = change.previous) {
    const { rule, start, end } = change.site;
    const lexical = alphabet.write(word.symbols.slice(start, end));
    changes.unshift({
      rule: rule.name.text,
      lexical,
      surface: change.surface,
      position: positionOf(rule.name),
    });
  }
  return changes;
}

/** The derivations between a word and its entry. A listed word has none, even if a derivation links to it. */
function derivationSteps(lexeme: Lexeme, listed: ReadonlySet<Lexeme>): { steps: Step[]; root: Lexeme } {
  const steps: Step[] = [];
  while (!listed.has(lexeme)) {
    const { base, recipe } = lexeme.origin!;
    steps.unshift({ kind: 'derivation', name: recipe.derivation.name.text, at: recipe.line.at });
    lexeme = base;
  }
  return { steps, root: lexeme };
}

function formsOf(description: Syntax.DescriptionNode | undefined): Syntax.Location[] {
  return description?.rows?.flatMap((row) => ('forms' in row ? row.forms.map(({ at }) => at) : [])) ?? [];
}

/** Words with the same rows of their own share one table, whose places are those of the first such word. */
function ownPlace(at: Syntax.Location, { wordClass, entry }: Lexeme): Syntax.Location {
  const own = formsOf(entry.description)[formsOf(wordClass.own?.description).indexOf(at)];
  if (!own) return at;
  return own.line.file === entry.at.line.file && own.line.number! >= entry.at.line.number! ? own : entry.at;
}

/** Answers how forms were made, by spelling them again with the plain method. */
export class Explainer {
  private readonly listed: ReadonlySet<Lexeme>;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly inflector: Inflector,
    private readonly alphabet: Alphabet,
  ) {
    this.listed = new Set(vocabulary.listed);
  }

  /** Every reading that has the text as its form or as its lemma. */
  explain(text: string): Explanation[] {
    const { listed, derived } = this.vocabulary;
    return [...listed, ...derived]
      .filter((lexeme) => lexeme.lemma === text || this.hasForm(lexeme, text))
      .flatMap((lexeme) => this.readings(lexeme))
      .filter(({ form, lemma }) => form === text || lemma === text);
  }

  private hasForm(lexeme: Lexeme, form: string): boolean {
    return lexeme.wordClass.groups.some((group) => {
      const { stencil, core } = this.inflector.spell(lexeme, group, this.inflector.stem(lexeme, group.stem));
      return form.includes(core) && stencil.forms.some(({ head, tail }) => head + core + tail === form);
    });
  }

  private readings(lexeme: Lexeme): Explanation[] {
    const { inflector, alphabet } = this;
    const { steps: derivations, root } = derivationSteps(lexeme, this.listed);
    const entry = {
      lemma: root.lemma,
      paradigm: root.entry.description.name.text,
      position: positionOf(root.entry.at),
    };
    const explanations: [number, Explanation][] = [];
    for (const group of lexeme.wordClass.groups) {
      const stem = inflector.stem(lexeme, group.stem);
      const { chains, metConstraints } = inflector.frame(lexeme, group, stem);
      chains().forEach((chain, index) => {
        const word = new LexicalWord(chain, alphabet.read(stem.root), metConstraints);
        const pairings = inflector.frames.speller.spell(word, lexeme.entry.at);
        const seen = new Set(['']);
        for (const pairing of typeof pairings === 'string' ? [] : pairings) {
          const form = inflector.frames.surfaces(word, pairing).join('');
          if (seen.has(form)) continue;
          seen.add(form);
          for (const { tag, weight, places, steps, order } of group.readings[index]) {
            explanations.push([
              order,
              {
                form,
                lemma: lexeme.lemma,
                tag,
                weight: lexeme.weight + weight,
                places: places ?? lexeme.places,
                entry,
                steps: [...derivations, ...steps].map(({ kind, name, at }) => ({
                  kind,
                  name,
                  position: positionOf(ownPlace(at, lexeme)),
                })),
                deep: [...chain.before, { deep: stem.root }, ...chain.after].map(({ deep }) => deep),
                changes: changesOf(word, pairing, alphabet),
              },
            ]);
          }
        }
      });
    }
    return explanations.sort(([one], [other]) => one - other).map(([, explanation]) => explanation);
  }
}
