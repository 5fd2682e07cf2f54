export { TEXT_MEASURES, evaluate } from './evaluate.js';
export type { Evaluation, Token } from './evaluate.js';
export { GUESSER_MEASURES, evaluateGuesser } from './evaluate-guesser.js';
export type { GuesserEvaluation } from './evaluate-guesser.js';
export { holdOut, isHeldOut } from './hold-out.js';
export { readTokens } from './read-tokens.js';
export { formatMisses, formatScores, shortfalls } from './scores.js';
export { Tally } from './tally.js';
export type { Score } from './tally.js';
