import { type FactoredEntries, Interner, type Morpheme } from '@lemmata/model';
import { MORPHEME_ROLES, MORPHEME_SECTION } from '@lemmata/runtime/internal';
import { joined } from './dictionary.js';
import { type Section, SectionWriter } from './section-writer.js';

/** A morpheme as stored. An open root has its cut plus one, and any other morpheme has 0. */
type Piece = Morpheme & { cut: number };

/** Writes the patterns as a trie, each a shorter pattern plus one morpheme, and then each cell's pattern. */
export function morphemeSection({ patterns, paradigms }: FactoredEntries): Section {
  const pieces = new Interner<Piece>();
  const nodes = new Interner<{ shorter: number; piece: number }>();
  const extend = (shorter: number, morpheme: Piece): number => {
    const piece = pieces.intern(
      morpheme,
      JSON.stringify([morpheme.role, morpheme.cut, morpheme.deep, morpheme.surface]),
    );
    return nodes.intern({ shorter, piece }, `${shorter} ${piece}`) + 1;
  };
  const fixed = (morpheme: Morpheme): Piece => ({ ...morpheme, cut: 0 });
  const nodeOfPattern = patterns.map(({ before, rootCut, rootAppend, after }) => {
    const root: Piece = { role: 'root', cut: rootCut + 1, deep: rootAppend, surface: '' };
    return [...before.map(fixed), root, ...after.map(fixed)].reduce(extend, 0);
  });
  return new SectionWriter()
    .numbers(pieces.values.map((piece) => MORPHEME_ROLES.indexOf(piece.role)))
    .numbers(pieces.values.map((piece) => piece.cut))
    .strings(pieces.values.map((piece) => piece.deep))
    .strings(pieces.values.map((piece) => piece.surface))
    .numbers(nodes.values.map(({ shorter }, i) => shorter && i + 1 - shorter))
    .numbers(nodes.values.map((node) => node.piece))
    .numbers(
      joined(paradigms.map((paradigm) => paradigm.patterns)).map((pattern) => nodeOfPattern[pattern] ?? 0),
    )
    .finish(MORPHEME_SECTION);
}
