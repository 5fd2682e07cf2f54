export { compress } from './compress.js';
export { writeContainer } from './container.js';
export { dictionarySections } from './dictionary.js';
export { derivationSection, generationSection } from './links.js';
export type { LinkEdit, LinkTable } from './links.js';
export { metadataSection } from './metadata.js';
export { morphemeSection } from './morphemes.js';
export type { Section } from './section-writer.js';
export { compoundSection } from './compounds.js';
