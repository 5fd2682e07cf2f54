/** @import { Lexicon } from '@lemmata/runtime' */
import { highlight, miniSearchOptions } from '@lemmata/runtime/search';
import { completions, corrections } from '@lemmata/runtime/spelling';
import MiniSearch from 'minisearch';
import { button, byId, element, field } from './dom.js';

const MOST_SUGGESTIONS = 4;
const LAST_WORD = /[\p{L}\p{M}]+$/u;

/** A small collection, searched by lemma. */
export class Search {
  #lexicon;
  #documents;
  #index;
  /** The same without Lemmata, to show what that would find. */
  #plainIndex = new MiniSearch({ fields: ['text'] });

  /**
   * @param {Lexicon} lexicon
   * @param {string[]} documents
   */
  constructor(lexicon, documents) {
    this.#lexicon = lexicon;
    this.#documents = documents;
    this.#index = new MiniSearch({ fields: ['text'], ...miniSearchOptions(lexicon) });
    for (const index of [this.#index, this.#plainIndex])
      index.addAll(documents.map((text, id) => ({ id, text })));
  }

  /** Shows the hits of the query in the box, and then the rest of the collection. */
  show() {
    const query = field('query').value;
    const [hits, plainHits] = [this.#index, this.#plainIndex].map((index) =>
      index.search(query, { combineWith: 'AND' }).map(({ id }) => Number(id)),
    );
    const found = `${hits.length} of ${this.#documents.length} sentences. Without lemmas: ${plainHits.length}.`;
    byId('found').textContent = query.trim() ? found : `${this.#documents.length} sentences.`;
    byId('results').replaceChildren(
      ...hits.map((id) => element('li', 'hit', ...this.#marked(this.#documents[id], query))),
      ...this.#documents.filter((_, id) => !hits.includes(id)).map((text) => element('li', '', text)),
    );
    const buttons = this.#suggestions(query).map((word) =>
      button(
        '',
        () => {
          field('query').value = query.replace(LAST_WORD, () => word);
          field('query').focus();
          this.show();
        },
        word,
      ),
    );
    byId('suggestions').replaceChildren(...buttons);
  }

  /**
   * Other words for the last of a query: those that start so, the collection's before the dictionary's, and then
   * corrections if the dictionary lacks it.
   * @param {string} query
   */
  #suggestions(query) {
    const [word] = LAST_WORD.exec(query) ?? [];
    if (!word) return [];
    const options = { limit: MOST_SUGGESTIONS };
    const isKnown = this.#lexicon.analyze(word, { guess: false }).length > 0;
    const words = [
      ...this.#index.autoSuggest(word).flatMap(({ terms }) => terms),
      ...completions(this.#lexicon, word, options),
      ...(isKnown ? [] : corrections(this.#lexicon, word, options)),
    ];
    const byLetters = new Map(words.map((other) => [other.toLowerCase(), other]));
    byLetters.delete(word.toLowerCase());
    return [...byLetters.values()].slice(0, MOST_SUGGESTIONS);
  }

  /**
   * @param {string} text
   * @param {string} query
   */
  #marked(text, query) {
    let done = 0;
    const pieces = highlight(this.#lexicon, text, query).flatMap(({ start, end }) => {
      const before = text.slice(done, start);
      done = end;
      return [before, element('mark', '', text.slice(start, end))];
    });
    return [...pieces, text.slice(done)];
  }
}
