import { type FactoredEntries, Interner, type Morpheme } from '@lemmata/model';
import { MORPHEME_ROLES, MORPHEME_SECTION } from '@lemmata/runtime/internal';
import { joined } from './dictionary.js';
import { type Section, SectionWriter } from './section-writer.js';

/** A morpheme as stored. An open root has its cut plus one, and any other morpheme has 0. */
type Piece = Morpheme & { cut: number };

/** Writes the patterns as a trie, each a shorter pattern plus one morpheme, and then each cell's pattern. */
export function morphemeSection({ patterns, paradigms }: FactoredEntries): Section {
  const pieces = new Interner<Piece>();
  const pieceOf = (piece: Piece): number =>
    pieces.intern(piece, `${piece.role} ${piece.cut} ${piece.deep.length} ${piece.deep}${piece.surface}`);
  // Patterns share their morphemes, so most are met again as the same object.
  const fixedPieces = new Map<Morpheme, number>();
  const fixed = (morpheme: Morpheme): number => {
    if (!fixedPieces.has(morpheme)) fixedPieces.set(morpheme, pieceOf({ ...morpheme, cut: 0 }));
    return fixedPieces.get(morpheme)!;
  };
  const nodes = { shorter: [] as number[], piece: [] as number[] };
  const longerOf: Map<number, number>[] = [];
  const extend = (shorter: number, piece: number): number => {
    // By piece first, since there are far fewer pieces than nodes.
    const longer = (longerOf[piece] ??= new Map());
    let node = longer.get(shorter);
    if (node === undefined) {
      nodes.shorter.push(shorter);
      longer.set(shorter, (node = nodes.piece.push(piece)));
    }
    return node;
  };
  const nodeOfPattern = patterns.map(({ before, rootCut, rootAppend, after }) => {
    let node = 0;
    for (const morpheme of before) node = extend(node, fixed(morpheme));
    node = extend(node, pieceOf({ role: 'root', cut: rootCut + 1, deep: rootAppend, surface: '' }));
    for (const morpheme of after) node = extend(node, fixed(morpheme));
    return node;
  });
  return new SectionWriter()
    .numbers(pieces.values.map((piece) => MORPHEME_ROLES.indexOf(piece.role)))
    .numbers(pieces.values.map((piece) => piece.cut))
    .strings(pieces.values.map((piece) => piece.deep))
    .strings(pieces.values.map((piece) => piece.surface))
    .numbers(nodes.shorter.map((shorter, i) => shorter && i + 1 - shorter))
    .numbers(nodes.piece)
    .numbers(
      joined(paradigms.map((paradigm) => paradigm.patterns)).map((pattern) => nodeOfPattern[pattern] ?? 0),
    )
    .finish(MORPHEME_SECTION);
}
