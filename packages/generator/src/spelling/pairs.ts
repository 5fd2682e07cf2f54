import type { Syntax } from '@lemmata/ingest';
import { ANY, type Alphabet } from '../alphabet.js';
import { fault } from '../faults.js';
import { GRAMMAR_LIMITS } from '../limits.js';
import { Scope, type Source } from '../scope.js';

export interface Pair {
  lexical: readonly number[];
  /** `undefined` is any surface. */
  surface: string | undefined;
}

export function checkPairCount(count: number, at: Syntax.Location): void {
  if (count <= GRAMMAR_LIMITS.pairs) return;
  throw fault(
    at,
    `this stands for more than ${GRAMMAR_LIMITS.pairs} pairs`,
    'Move a class into the context.',
  );
}

/** Spells out the classes of a pair. A class on the surface side copies the same class on the lexical side. */
function expand({ at, surface, lexical }: Syntax.PairNode, alphabet: Alphabet): Pair[] {
  const positionsOf = (
    side: Syntax.Token[],
    level: 'lexical' | 'surface',
  ): { name?: string; symbols: number[] }[] =>
    side.flatMap((token) =>
      alphabet.choices(token).map((choices) => {
        const symbols = choices.filter(
          (symbol) =>
            symbol === ANY || (level === 'lexical' ? alphabet.isLexical(symbol) : alphabet.isSurface(symbol)),
        );
        if (symbols.length > 0)
          return { name: alphabet.classes.has(token) ? token.text : undefined, symbols };
        const remedy = 'A pair is surface/lexical. Swap its sides, or add the symbol in @ Alphabets.';
        throw fault(token, `${token.text} is not in the ${level} alphabet`, remedy);
      }),
    );
  const lexicalPositions = positionsOf(lexical, 'lexical');
  let choices: number[][] = [[]];
  const extend = (symbols: number[]): void => {
    checkPairCount(choices.length * symbols.length, at);
    choices = choices.flatMap((chosen) => symbols.map((symbol) => [...chosen, symbol]));
  };
  const surfacePositions = positionsOf(surface, 'surface');
  if (lexicalPositions.length + surfacePositions.length > GRAMMAR_LIMITS.spellingRuleItems) {
    throw fault(
      at,
      `a pair has at most ${GRAMMAR_LIMITS.spellingRuleItems} symbols`,
      'List such a form as a word.',
    );
  }
  for (const { symbols } of lexicalPositions) extend(symbols);
  const copied = new Set<number>();
  for (const { name, symbols } of surfacePositions) {
    const sources = lexicalPositions.flatMap((position, index) =>
      name && position.name === name ? [index] : [],
    );
    const source = sources.find((index) => !copied.has(index)) ?? sources.at(-1);
    if (source === undefined) {
      extend(symbols.includes(ANY) && !alphabet.surface.open ? [...alphabet.surface.members] : symbols);
    } else {
      copied.add(source);
      choices = choices.filter((chosen) => symbols.includes(chosen[source]));
      for (const chosen of choices) chosen.push(chosen[source]);
    }
  }
  return choices.map((chosen) => {
    const output = chosen.slice(lexicalPositions.length);
    return {
      lexical: chosen.slice(0, lexicalPositions.length),
      surface: output.includes(ANY) ? undefined : output.map((symbol) => alphabet.text(symbol)).join(''),
    };
  });
}

/** The named pairs. */
export class Pairs extends Scope<Syntax.PairsNode, Pair[]> {
  constructor(
    source: Source,
    private readonly alphabet: Alphabet,
  ) {
    super(source, 'pair', source.tree.pairs, ({ name, members }) => {
      if (alphabet.classes.has(name)) throw fault(name, `${name.text} is a class already`, 'Rename one.');
      return this.union(members, name);
    });
    this.all();
  }

  union(members: readonly (Syntax.PairNode | Syntax.Token)[], at: Syntax.Location): Pair[] {
    const pairs: Pair[] = [];
    for (const member of members) {
      pairs.push(...('kind' in member ? this.get(member) : expand(member, this.alphabet)));
      checkPairCount(pairs.length, at);
    }
    return pairs;
  }
}
