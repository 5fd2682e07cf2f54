import { nearestName, type Diagnostic } from '@lemmata/model';
import { parseContext } from './context.js';
import { Cursor, isMark, isName } from './cursor.js';
import {
  parseAttribute,
  parsePairs,
  parseWordRule,
  parseSpellingRule,
  parseSymbols,
  parseType,
} from './declarations.js';
import { parseStructure, parseWeight } from './features.js';
import { MAX_ERRORS, SectionReader, type GrammarFile, type Include, type Section } from './includes.js';
import { parseWords } from './lexicon.js';
import { findStrayWords } from './stray-words.js';
import { parseDerivation, parseParadigm } from './tables.js';
import { attempt, normalizer, syntaxFault, type Normalization } from './tokens.js';
import type { GrammarTree, Token } from './tree.js';

type SectionParser = (cursor: Cursor, tree: GrammarTree, errors: Diagnostic[]) => void;

/** A section of `name : body` declarations. An error costs only the declaration that holds it. */
function declarations<Node>(
  listOf: (tree: GrammarTree) => Node[],
  parseBody: (name: Token, body: Cursor, errors: Diagnostic[]) => Node,
): SectionParser {
  return (cursor, tree, errors) => {
    const seesDeclaration = (): boolean => isName(cursor.peek()) && isMark(cursor.peek(1), ':');
    const readBody = (): Token[] => {
      const start = cursor.index;
      while (!cursor.done && !seesDeclaration()) cursor.next();
      return cursor.tokens.slice(start, cursor.index);
    };
    if (!cursor.done && !seesDeclaration()) {
      errors.push(...cursor.expected('a declaration', 'Write it as name : body.').diagnostics);
      tree.broken.add(readBody()[0].text);
    }
    while (!cursor.done && errors.length < MAX_ERRORS) {
      const [name, colon] = [cursor.next(), cursor.next()];
      const body = new Cursor(readBody(), colon);
      const parsed = attempt(errors, () => {
        const node = parseBody(name, body, errors);
        body.end('the declaration');
        listOf(tree).push(node);
      });
      if (!parsed) tree.broken.add(name.text);
    }
  };
}

const parseWeights: SectionParser = (cursor, tree) => {
  while (!cursor.done) tree.weights.push({ structure: parseStructure(cursor), weight: parseWeight(cursor) });
};

const SECTIONS = new Map<string, SectionParser>([
  ['Alphabets', declarations((tree) => tree.alphabets, parseSymbols)],
  ['Attributes', declarations((tree) => tree.attributes, parseAttribute)],
  ['Types', declarations((tree) => tree.types, parseType)],
  ['Grammar', declarations((tree) => tree.wordRules, parseWordRule)],
  ['Classes', declarations((tree) => tree.classes, parseSymbols)],
  ['Pairs', declarations((tree) => tree.pairs, parsePairs)],
  ['Spelling', declarations((tree) => tree.spellingRules, parseSpellingRule)],
  ['Paradigms', declarations((tree) => tree.paradigms, parseParadigm)],
  ['Derivations', declarations((tree) => tree.derivations, parseDerivation)],
  ['Lexicon', (cursor, tree, errors) => parseWords(cursor, tree.words, errors)],
  ['Weights', parseWeights],
  ['Context', (cursor, tree, errors) => parseContext(cursor, tree.context, errors)],
  ['Endstrings', (cursor, tree, errors) => parseWords(cursor, tree.endstrings, errors)],
]);

function parseSection({ name, tokens }: Section, tree: GrammarTree, errors: Diagnostic[]): void {
  const parse = name && SECTIONS.get(name.text);
  if (parse) return parse(new Cursor(tokens, name), tree, errors);
  tokens.forEach((token, index) => isMark(tokens[index + 1], ':') && tree.broken.add(token.text));
  const all = `The sections are ${[...SECTIONS.keys()].join(', ')}.`;
  if (name) {
    const nearest = nearestName(name.text, SECTIONS.keys());
    throw syntaxFault(name, `unknown section ${name.text}`, nearest ? `Did you mean ${nearest}?` : all);
  }
  if (tokens.length > 0) throw new Cursor(tokens, tokens[0]).expected('a section such as @ Lexicon', all);
}

/**
 * Parses files that together make one grammar. It does not throw for faulty text: the tree then holds
 * the parts that could be read, and `errors` says what could not.
 */
export function parseGrammar(
  files: readonly GrammarFile[],
  include?: Include,
  normalization?: Normalization,
): { tree: GrammarTree; errors: Diagnostic[] } {
  const tree: GrammarTree = {
    alphabets: [],
    attributes: [],
    types: [],
    wordRules: [],
    classes: [],
    pairs: [],
    spellingRules: [],
    paradigms: [],
    derivations: [],
    words: [],
    weights: [],
    context: [],
    endstrings: [],
    broken: new Set(),
  };
  const errors: Diagnostic[] = [];
  const reader = new SectionReader(include, errors, normalizer(normalization));
  for (const file of files) reader.readRoot(file);
  const later: Diagnostic[] = [];
  const strays = findStrayWords(reader.sections);
  for (const section of reader.sections) {
    const [word] = section.tokens.splice(strays.get(section) ?? Infinity);
    attempt(later, () => parseSection(section, tree, later));
    if (!word) continue;
    const message = `expected more of the section ${section.name!.text}, found words listed under ${word.text}`;
    later.push(...syntaxFault(word, message, 'Put @ Lexicon above this line.').diagnostics);
  }
  const damaged = new Set([...reader.damaged].map(({ file, number }) => `${number} ${file}`));
  const fresh = later.filter(({ position }) => !damaged.has(`${position?.line} ${position?.file}`));
  return { tree, errors: [...errors, ...fresh].slice(0, MAX_ERRORS) };
}
