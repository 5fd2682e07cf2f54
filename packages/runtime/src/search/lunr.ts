import { type SearchTerms, textTermsOf } from './terms.js';
import type { TextTerms } from './text-terms.js';

// The parts of lunr 2 that the adapter uses, so that the runtime needs neither lunr nor its types.

interface Token {
  toString(): string;
  clone(update: () => string): Token;
}

interface Pipeline {
  reset(): void;
  add(...steps: never[]): void;
}

interface Lunr<Index> {
  Pipeline: { registerFunction(step: never, label: string): void };
  Index: { load(serialized: object): Index };
}

interface Builder {
  tokenizer?: unknown;
  pipeline: Pipeline;
  searchPipeline: Pipeline;
  invertedIndex: object;
}

export interface LunrAdapter<Index> {
  /** For `builder.use`. It takes the place of lunr's tokenizer, and of its English trimmer, stop words and stemmer. */
  plugin: (builder: Builder) => void;
  /** As `lunr.Index.load`, for an index that was built with the plugin. */
  load: (serialized: object) => Index;
}

/** lunr saves a step as its label, and wants each label registered once. */
const LABEL = 'lemmata';

function stepOf(termsOf: (word: string) => string[]): never {
  const step = (token: Token): Token[] => termsOf(token.toString()).map((term) => token.clone(() => term));
  return Object.assign(step, { label: LABEL }) as never;
}

/** Cuts a field, which may be a list, into lunr's tokens: each word's terms, and the word as written for wildcards to find. */
function tokenizerOf(lunr: object, texts: TextTerms): (field: unknown, metadata?: object) => Token[] {
  const { Token } = lunr as { Token: new (term: string, metadata: object) => Token };
  const tokensOf = (text: string, metadata?: object): Token[] =>
    texts.ofDocument(text).flatMap(({ start, end, terms }, index) => {
      const all = new Set([...terms, text.slice(start, end).toLowerCase()]);
      return Array.from(
        all,
        (term) => new Token(term, { ...metadata, position: [start, end - start], index }),
      );
    });
  return (field, metadata) =>
    [field].flat().flatMap((item) => tokensOf(`${(item as string | null) ?? ''}`, metadata));
}

/** Puts a lexicon's search terms into lunr's pipelines. */
export function lunrAdapter<Index>(lunr: Lunr<Index>, terms: SearchTerms): LunrAdapter<Index> {
  const { registeredFunctions } = lunr.Pipeline as unknown as { registeredFunctions: object };
  if (!(LABEL in registeredFunctions)) {
    const refuse = (): never => {
      throw new Error('Load this index with lunrAdapter(lunr, terms).load, not with lunr.Index.load.');
    };
    lunr.Pipeline.registerFunction(refuse as never, LABEL);
  }
  const searchIn = (pipeline: Pipeline, invertedIndex: object): void => {
    pipeline.reset();
    // lunr fails a required word (`+word`) if any one of its terms is absent from the index.
    pipeline.add(
      stepOf((word) => {
        const all = [...new Set([word, ...terms.query(word)])];
        const present = all.filter((term) => term in invertedIndex);
        return present.length ? present : all;
      }),
    );
  };
  return {
    plugin(builder) {
      builder.pipeline.reset();
      const texts = textTermsOf.get(terms.index);
      if (texts) builder.tokenizer = tokenizerOf(lunr, texts);
      else builder.pipeline.add(stepOf(terms.index));
      searchIn(builder.searchPipeline, builder.invertedIndex);
    },
    load(serialized) {
      const index = lunr.Index.load(serialized);
      const { pipeline, invertedIndex } = index as { pipeline: Pipeline; invertedIndex: object };
      searchIn(pipeline, invertedIndex);
      return index;
    },
  };
}
