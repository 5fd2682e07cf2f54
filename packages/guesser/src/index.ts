export type { Guesser, GuesserInput, KeyScheme } from './guesser.js';
export { losslessGuesser } from './lossless.js';
export { rankedGuesser } from './ranked.js';
