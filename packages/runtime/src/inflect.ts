export type { ParsedTag } from './core/universal-tag.js';
export { inflect } from './inflect/inflect.js';
export type { InflectOptions, WantedFeatures } from './inflect/inflect.js';
export { parseTag } from './inflect/parse-tag.js';
