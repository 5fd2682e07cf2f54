import type { Syntax } from '@lemmata/ingest';
import { editDistance, InputError, type Position } from '@lemmata/model';
import type { Explanation } from './explain.js';
import { positionOf } from './faults.js';
import { Grammar, type GrammarOptions } from './grammar.js';
import { conditionsOf, lift, type Obstacle, restrictionsOf } from './obstacles.js';

/** Why a lemma lacks a form. */
export interface Absence {
  /** What is in the way. There is nothing if no one rule or row, nor any set of restrictions, is. */
  obstacles: { kind: Obstacle['kind']; message: string; position: Position }[];
  /** The readings that the form would have without them. */
  wanted: Explanation[];
  /** What those cells have instead. With no obstacle, the readings of the likest form. */
  instead: Explanation[];
}

/** Only the paradigms that these words can reach, so that a trial compiles little. */
function withoutOthers(tree: Syntax.GrammarTree): Syntax.GrammarTree {
  const names = new Set<string>();
  const byName = new Map(tree.paradigms.map((paradigm) => [paradigm.name.text, paradigm]));
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    if (!('line' in node)) return Object.values(node).forEach(visit);
    const { text } = node as Syntax.Token;
    if (!names.has(text) && names.add(text)) visit(byName.get(text));
  };
  visit([tree.words, tree.derivations]);
  return { ...tree, paradigms: tree.paradigms.filter(({ name }) => names.has(name.text)) };
}

/** A least part of `candidates` that `works` needs beside `given`, found by halving. All of them together do work. */
function needed(
  given: Obstacle[],
  candidates: Obstacle[],
  works: (lifted: Obstacle[]) => boolean,
): Obstacle[] {
  if (works(given)) return [];
  if (candidates.length <= 1) return candidates;
  const [first, second] = [
    candidates.slice(0, candidates.length >> 1),
    candidates.slice(candidates.length >> 1),
  ];
  const ofSecond = needed([...given, ...first], second, works);
  return [...needed([...given, ...ofSecond], first, works), ...ofSecond];
}

/**
 * Finds what keeps a form from a lemma, by lifting parts of the grammar until the form appears.
 * The tree's words are those that have the lemma, or else those from which it is derived.
 */
export function whyNot(
  whole: Syntax.GrammarTree,
  options: GrammarOptions,
  lemma: string,
  form: string,
): Absence {
  const grammar = new Grammar({ tree: whole, errors: [] }, options);
  const isListed = whole.words.every((word) => grammar.lemmaOf(word) === lemma);
  const words = isListed ? whole.words.map((word) => ({ ...word, requests: undefined })) : whole.words;
  const tree = withoutOthers({ ...whole, words, derivations: isListed ? [] : whole.derivations });

  const readings = (lifted: readonly Obstacle[], text: string): Explanation[] => {
    const changed = lift(tree, lifted);
    try {
      const explain = new Grammar({ tree: changed, errors: [] }, options).explainer(changed.words);
      return explain(text).filter((reading) => reading.lemma === lemma);
    } catch (error) {
      // Without a restriction, a grammar may recurse for ever or spell a form in too many ways.
      if (error instanceof InputError) return [];
      throw error;
    }
  };
  const wantedWith = (lifted: Obstacle[]): Explanation[] =>
    readings(lifted, form).filter((reading) => reading.form === form && !reading.places);
  const works = (lifted: Obstacle[]): boolean => wantedWith(lifted).length > 0;

  const all = restrictionsOf(tree);
  const groups = [
    all.filter(({ kind }) => kind !== 'spelling'),
    all.filter(({ kind }) => kind === 'spelling'),
    all,
  ];
  const enough = groups.find(works);
  const obstacles = enough
    ? needed([], enough, works)
    : [conditionsOf(tree).find((one) => works([one])) ?? []].flat();

  const wanted = obstacles.length > 0 ? wantedWith(obstacles) : [];
  const actual = readings([], lemma);
  const distances = actual.map((reading) => editDistance(reading.form, form));
  const least = distances.reduce((one, other) => Math.min(one, other), Infinity);
  const instead = actual.filter(({ tag }, index) =>
    obstacles.length > 0 ? wanted.some((reading) => reading.tag === tag) : distances[index] === least,
  );
  return {
    obstacles: obstacles.map(({ kind, message, at }) => ({ kind, message, position: positionOf(at) })),
    wanted,
    instead,
  };
}
