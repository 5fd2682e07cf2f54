import { parseGrammar } from '@lemmata/ingest';
import { InputError } from '@lemmata/model';
import { Grammar } from '../grammar.js';

/** Generates all that a grammar gives. `files` are the texts that it may include, by name. */
export function run(text, { files = new Map(), ...options } = {}) {
  const result = { entries: [], links: [], endstrings: [], diagnostics: [] };
  const sink = {
    add: (entry) => result.entries.push({ ...entry }),
    addDerivation: (base, derived) => result.links.push([base, derived]),
    addEndstring: (endstring) => result.endstrings.push(endstring),
  };
  const parsed = parseGrammar([{ file: 'main.mm', text }], (file) => {
    if (!files.has(file)) throw new Error('there is no such file');
    return { file, text: files.get(file) };
  });
  try {
    new Grammar(parsed, options).generate(parsed.tree.words, sink, (one) => result.diagnostics.push(one));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.diagnostics.length).toBeGreaterThan(0);
    return { entries: [], links: [], endstrings: [], diagnostics: error.diagnostics };
  }
  return result;
}

/** An entry's morphemes, with the root filled in. */
export function morphemesOf({ form, morphemes: { before, rootCut, rootAppend, after } }) {
  const lengthOf = (morphemes) => morphemes.reduce((sum, { surface }) => sum + surface.length, 0);
  const surface = form.slice(lengthOf(before), form.length - lengthOf(after));
  const deep = surface.slice(0, surface.length - rootCut) + rootAppend;
  return [...before, { deep, surface, role: 'root' }, ...after];
}
