export { compileDerivations } from './derivations.js';
export type { CompiledDerivations } from './derivations.js';
export { LexiconBuilder } from './lexicon-builder.js';
export type { BuiltLexicon, OptionalSection } from './lexicon-builder.js';
export { LinkCollector } from './link-collector.js';
export { RowPacker } from './packed-rows.js';
export type { PackedRows } from './packed-rows.js';
