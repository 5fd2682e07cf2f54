export { explainSentences } from './explain.js';
export type { ExplainedReading, ExplainedToken, Rival } from './explain.js';
export { learnContext } from './learn.js';
export type { LearnedRule } from './learn.js';
