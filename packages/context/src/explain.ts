import type { Lexicon } from '@lemmata/runtime';
import { type Choice, Context, heaviestPath, type Sentence, Tokenizer } from '@lemmata/runtime/text/internal';
import { formatItems } from './notation.js';

export interface ExplainedReading {
  /** One word, or those of a contraction. */
  words: { lemma: string; tag: string; upos: string; features: Record<string, string> }[];
  /** Without context, against the token's heaviest reading. */
  weight: number;
}

/** A rule that counts at a token in only one of two readings of the sentence. */
export interface RuleUse {
  rule: string;
  weight: number;
  /** The token at which its match ends. */
  at: string;
}

/** A reading that lost, in the best reading of the sentence that has it. */
export interface Rival extends ExplainedReading {
  /** How much lighter that sentence is. */
  margin: number;
  /** The rules that only the chosen sentence meets, and those that only this one does. */
  forChosen: RuleUse[];
  forRival: RuleUse[];
  /** The other tokens that it reads otherwise. */
  alsoChanges: string[];
}

export interface ExplainedToken {
  form: string;
  chosen: ExplainedReading;
  /** The nearest first. */
  rivals: Rival[];
}

/** One reading of a whole sentence. Its uses are keyed by place and rule. */
interface Walk {
  path: number[];
  weight: number;
  uses: Map<string, RuleUse>;
}

const SHOWN_RIVALS = 3;
const SENTENCE_END = 'the end';

class SentenceExplainer {
  private readonly forms: string[];
  private readonly choices: Choice[][];
  private readonly best: Walk;

  constructor(
    private readonly context: Context,
    { tokens }: Sentence,
  ) {
    this.forms = tokens.map(({ piece }) => piece.form);
    this.choices = tokens.map(({ piece }) => piece.choices);
    this.best = this.walk(heaviestPath(context, this.choices));
  }

  explain(): ExplainedToken[] {
    return this.forms.map((form, at) => {
      const others = [...this.choices[at].keys()].filter((choice) => choice !== this.best.path[at]);
      const rivals = others.map((choice) => this.rival(at, choice)).sort((a, b) => a.margin - b.margin);
      return { form, chosen: this.reading(at, this.best.path[at]), rivals: rivals.slice(0, SHOWN_RIVALS) };
    });
  }

  private reading(at: number, choice: number): ExplainedReading {
    const { read, weight } = this.choices[at][choice];
    const heaviest = Math.max(...this.choices[at].map((other) => other.weight));
    return {
      words: read.map(({ lemma, tag, upos, features }) => ({ lemma, tag, upos, features })),
      weight: weight - heaviest,
    };
  }

  private rival(at: number, choice: number): Rival {
    const forced = this.choices.with(at, [this.choices[at][choice]]);
    const other = this.walk(heaviestPath(this.context, forced).with(at, choice));
    const onlyIn = (one: Walk, rest: Walk): RuleUse[] =>
      [...one.uses].filter(([key]) => !rest.uses.has(key)).map(([, use]) => use);
    return {
      ...this.reading(at, choice),
      margin: this.best.weight - other.weight,
      forChosen: onlyIn(this.best, other),
      forRival: onlyIn(other, this.best),
      alsoChanges: this.forms.filter(
        (_, token) => token !== at && other.path[token] !== this.best.path[token],
      ),
    };
  }

  private walk(path: number[]): Walk {
    const { context } = this;
    const walk: Walk = { path, weight: 0, uses: new Map() };
    const taken = [
      ...path.map((choice, at) => this.choices[at][choice]),
      { weight: 0, words: [context.end] },
    ];
    let state = context.step(context.initial, context.start).next;
    taken.forEach(({ weight, words }, at) => {
      walk.weight += weight;
      for (const word of words) {
        const step = context.step(state, word);
        state = step.next;
        walk.weight += step.weight;
        for (const met of step.rules) {
          const use = { rule: formatItems(met), weight: met.weight, at: this.forms[at] ?? SENTENCE_END };
          walk.uses.set(`${at} ${use.rule} ${use.weight}`, use);
        }
      }
    });
    return walk;
  }
}

/** For each sentence of a text, the reading that each token gets, and the weights by which it beat the others. */
export function explainSentences(lexicon: Lexicon, text: string): ExplainedToken[][] {
  const tokenizer = new Tokenizer(lexicon);
  const context = tokenizer.vocabulary.context ?? new Context([]);
  return [...tokenizer.push(text), ...tokenizer.end()].map((sentence) =>
    new SentenceExplainer(context, sentence).explain(),
  );
}
