/** @import { Lexicon, LexiconInfo } from '@lemmata/runtime' */
import { openCompressed } from '@lemmata/runtime/zstd';
import { showAnalysis } from './analysis.js';
import { button, byId, element, field, press } from './dom.js';
import { SAMPLES } from './samples.js';
import { Search } from './search.js';

const LEXICONS = '../../../dist/lexicons';

/** @type {Map<string, Promise<{ lexicon: Lexicon, search: Search, size: number }>>} */
const loads = new Map();
/** @type {{ lexicon: Lexicon, search: Search } | undefined} */
let current;
let wanted = '';

/** @param {string} language */
async function load(language) {
  const url = `${LEXICONS}/${language}/${language}.lex.zst`;
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const lexicon = openCompressed(bytes);
  return { lexicon, search: new Search(lexicon, SAMPLES[language].documents), size: bytes.length };
}

/** @param {LexiconInfo} info */
function creditsView({ license, sources }) {
  const lines = sources.map(({ name, credit, license }) =>
    [name, credit, license].filter(Boolean).join(' · '),
  );
  const summary = element('summary', '', `The lexicon's licence: ${license ?? 'not stated'}`);
  return element('details', '', summary, ...lines.map((line) => element('p', '', line)));
}

/**
 * @param {string} message
 * @param {'loading' | 'ready' | 'error'} state
 */
function say(message, state) {
  byId('status').textContent = message;
  byId('status').className = state;
  document.body.dataset.state = state;
}

/** @param {string} language */
async function choose(language) {
  const sample = SAMPLES[language];
  // What the user has typed or pasted stays, and a sample gives way to the new language's.
  for (const id of /** @type {const} */ (['text', 'query']))
    if (!wanted || field(id).value === SAMPLES[wanted][id]) field(id).value = sample[id];
  wanted = language;
  current = undefined;
  press(byId('languages'), Object.keys(SAMPLES).indexOf(language));
  history.replaceState(null, '', `#${language}`);
  say(`Loading ${sample.name}…`, 'loading');
  try {
    const loading = loads.get(language) ?? load(language);
    loads.set(language, loading);
    const { lexicon, search, size } = await loading;
    if (wanted !== language) return;
    current = { lexicon, search };
    for (const node of document.querySelectorAll('main [lang]')) node.setAttribute('lang', language);
    byId('credits').replaceChildren(creditsView(lexicon.info));
    showAnalysis(lexicon, sample.word);
    search.show();
    const entries = lexicon.info.counts.entries.toLocaleString('en');
    say(
      `${entries} readings in a download of ${(size / 1e6).toFixed(1)} MB. Nothing that you type leaves your browser.`,
      'ready',
    );
  } catch (error) {
    loads.delete(language);
    const remedy = `Build it with: npx nx run compiler:build --lang=${language}`;
    if (wanted === language)
      say(`The lexicon did not load: ${/** @type {Error} */ (error).message}. ${remedy}`, 'error');
  }
}

byId('languages').append(
  ...Object.entries(SAMPLES).map(([language, { name }]) => button('', () => choose(language), name)),
);
for (const type of ['input', 'click'])
  field('text').addEventListener(type, () => current && showAnalysis(current.lexicon));
field('query').addEventListener('input', () => current?.search.show());
const linked = location.hash.slice(1);
await choose(Object.hasOwn(SAMPLES, linked) ? linked : 'cs');
