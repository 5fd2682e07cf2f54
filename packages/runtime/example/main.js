import { Lexicon } from '@lemmata/runtime';
import { decompress } from '@lemmata/runtime/zstd';
import { creditsView, detailsView, wordView } from './views.js';

const [text, words, details, status, credits] = ['text', 'words', 'details', 'status', 'credits'].map((id) =>
  document.getElementById(id),
);

async function fetchLexicon(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const lexicon = Lexicon.open(decompress(bytes));
  const entries = lexicon.info.counts.entries.toLocaleString('en');
  status.textContent = `Lemmata · ${entries} readings in a download of ${(bytes.length / 1e6).toFixed(1)} MB`;
  return lexicon;
}

/** Shows each word with its lemma, and the details of the word at the caret. */
function showText(lexicon) {
  const matches = [...text.value.matchAll(/[\p{L}\p{M}\p{N}]+/gu)];
  const buttons = matches.map(([word], index) => {
    const button = wordView(lexicon, word);
    button.addEventListener('click', () => select(index));
    return button;
  });
  function select(selected) {
    buttons.forEach((button, index) => button.setAttribute('aria-pressed', index === selected));
    details.replaceChildren(...(matches[selected] ? detailsView(lexicon, matches[selected][0]) : []));
  }
  words.replaceChildren(...buttons);
  select(
    Math.max(
      0,
      matches.findLastIndex(({ index }) => index <= text.selectionStart),
    ),
  );
}

try {
  const lexicon = await fetchLexicon(document.getElementById('lexicon').href);
  credits.append(...creditsView(lexicon.info));
  text.addEventListener('input', () => showText(lexicon));
  text.addEventListener('click', () => showText(lexicon));
  showText(lexicon);
} catch (error) {
  status.className = 'error';
  status.textContent = `The lexicon did not load: ${error.message}. Build it with: npx nx run compiler:build --lang=cs`;
}
