import type { Lexicon } from '@lemmata/runtime';
import type { Choice, Piece, Sentence } from '@lemmata/runtime/text/internal';

/** For `--exact`: leaves each word of a sentence only the readings that `lookup` gives its very form. */
export function exactReadings(
  lexicon: Lexicon,
  unread: (form: string) => Choice,
): (sentence: Sentence) => Sentence {
  const narrowed = new WeakMap<Piece, Piece>();
  const narrow = (piece: Piece): Piece => {
    if (piece.shape || piece.cliticPlace) return piece;
    const exact = lexicon.lookup(piece.form);
    const choices = piece.choices.filter(({ analysis }) =>
      exact.some(({ lemma, tag }) => lemma === analysis?.lemma && tag === analysis.tag),
    );
    return { ...piece, choices: choices.length ? choices : [unread(piece.form)] };
  };
  return (sentence) => ({
    ...sentence,
    tokens: sentence.tokens.map((token) => {
      if (!narrowed.has(token.piece)) narrowed.set(token.piece, narrow(token.piece));
      return { ...token, piece: narrowed.get(token.piece)! };
    }),
  });
}
