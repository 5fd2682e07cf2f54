import { readFileSync } from 'node:fs';
import { SOURCE_FORMATS } from '../source-formats.js';
import { readManifest } from './manifest.js';

const read = (text) => readManifest(Buffer.from(text), { file: 'lexicon.json' });

test('a manifest may have comments, trailing commas and a byte-order mark', () => {
  expect(read('\ufeff{ // French\r\n "language": "fr", "sources": [{ "path": "a.tsv", },] }')).toEqual({
    language: 'fr',
    sources: [{ path: 'a.tsv', position: { file: 'lexicon.json', line: 2, column: 32 } }],
  });
});

test.each([
  [
    '{ "licence": "MIT", "sources": [] }',
    /:1:3: error: unknown key "licence".*Did you mean "license".*:1:32: error: "sources" is empty/s,
  ],
  ['{ "sources": [{ "path": "a", "format": "hunspel" }] }', /:1:40: .*Did you mean "hunspell"/s],
  ['{ "sources": [{ "path": "a", "__proto__": {} }] }', /unknown key "__proto__"/],
  ['{ "sources": [{ "path": "a", "path": "b" }] }', /"path" is given twice/],
  ['{ "sources": ["a.tsv"] }', /expected an object in \{ \} for an item of "sources", found a string/],
  ['{ "sources": [{ "name": "a" }] }', /exactly one of the keys "path" and "module"/],
  [
    '{ "sources": [{ "path": "a.mm", "columns": ["form"] }] }',
    /:1:33: error: "columns" does not apply to .*"grammar"/,
  ],
  ['{ "sources": [{ "module": "a.js", "package": "b" }] }', /lists its "packages"/],
  [Buffer.from('"déjà"', 'latin1'), /not valid UTF-8.*Save it as UTF-8\.$/s],
  ['{}', /the key "sources" is missing/],
  ['{\n“sources”: [] }', /:2:1: error: this is not valid JSON.*straight double quotes/s],
  ['', /not valid JSON: value expected/],
  ['['.repeat(100_000), /:1:33: error: nesting passes the limit of 32/],
])('fault %# is reported at its place', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('the schema offers editors every format', () => {
  const schema = JSON.parse(readFileSync(new URL('../../lexicon.schema.json', import.meta.url), 'utf8'));
  expect(schema.definitions.source.properties.format.enum).toEqual(SOURCE_FORMATS);
});
