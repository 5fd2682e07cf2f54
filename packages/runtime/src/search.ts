export { restoreDiacritics } from './search/diacritics.js';
export { expandQuery, searchStems } from './search/keywords.js';
export { lunrAdapter } from './search/lunr.js';
export type { LunrAdapter } from './search/lunr.js';
export { searchTerms } from './search/terms.js';
export type { SearchTermOptions, SearchTerms } from './search/terms.js';
