import type { Context, ContextState } from './context.js';
import type { ContextClass } from './context-classes.js';

/** One way to read a token: as one word, or as the several of a contraction. */
export interface ContextChoice {
  weight: number;
  words: readonly ContextClass[];
}

/** The heaviest way to reach a state, linked back to the sentence's start. */
interface Path {
  state: ContextState;
  weight: number;
  choice: number;
  before: Path | undefined;
}

/** Only the heaviest paths go on from a token, so that no rules can make a sentence slow. */
const MAX_PATHS = 48;

/** Each path with each choice after it. Of those that reach one state, the first heaviest stays. */
function extended(context: Context, paths: Path[], choices: readonly ContextChoice[]): Path[] {
  const reached: Path[] = [];
  for (let choice = 0; choice < choices.length; choice++) {
    const { weight: own, words } = choices[choice];
    for (const before of paths) {
      let { state, weight } = before;
      weight += own;
      for (const word of words) {
        const step = context.step(state, word);
        state = step.next;
        weight += step.weight;
      }
      if (state.slot >= reached.length || reached[state.slot].state !== state) state.slot = reached.length;
      else if (weight <= reached[state.slot].weight) continue;
      reached[state.slot] = { state, weight, choice, before };
    }
  }
  context.trim(reached);
  return reached.length > MAX_PATHS
    ? reached.sort((a, b) => b.weight - a.weight).slice(0, MAX_PATHS)
    : reached;
}

/**
 * The choice at each position that gives a sentence the greatest sum of its choices' and the rules' weights (Viterbi).
 * Among equals the earlier choices win. Time and memory are linear in the sentence. No position may be empty.
 */
export function heaviestPath(context: Context, positions: readonly (readonly ContextChoice[])[]): number[] {
  const { next: state } = context.step(context.initial, context.start);
  let paths: Path[] = [{ state, weight: 0, choice: 0, before: undefined }];
  for (const choices of positions) paths = extended(context, paths, choices);
  const ended = extended(context, paths, [{ weight: 0, words: [context.end] }]);
  let path = ended.reduce((best, other) => (other.weight > best.weight ? other : best));
  const chosen = new Array<number>(positions.length);
  for (let position = positions.length - 1; position >= 0; position--) {
    path = path.before!;
    chosen[position] = path.choice;
  }
  return chosen;
}
