export { AutomatonBuilder } from './automaton-builder.js';
export type { Automaton } from './automaton-builder.js';
export { withRoom } from './grow.js';
export { HashIndex, mixHash } from './hash-index.js';
export { KeyList, textOfUnits } from './key-list.js';
export { ListTable } from './list-table.js';
export { automatonOfKeys } from './automaton-of-keys.js';
