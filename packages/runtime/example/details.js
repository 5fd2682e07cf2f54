/** @import { Analysis, Lexicon } from '@lemmata/runtime' */
/** @import { Morpheme } from '@lemmata/runtime/morphemes' */
/** @import { Token } from '@lemmata/runtime/text' */
import { segment } from '@lemmata/runtime/morphemes';
import { element } from './dom.js';

/** How far below the top of its box the current form stands, in pixels. */
const SCROLL_MARGIN = 64;

/** @param {string} tag */
function tagView(tag) {
  const features = tag.split('|').map((feature) => {
    const valueStart = feature.indexOf('=') + 1;
    return element(
      'span',
      'feature',
      element('span', 'name', feature.slice(0, valueStart)),
      feature.slice(valueStart),
    );
  });
  return element('span', 'tag', ...features);
}

/** @param {Morpheme[]} morphemes */
function morphemesView(morphemes) {
  const parts = morphemes.map(({ surface, role }) =>
    element('span', `morpheme ${role}`, element('b', '', surface || '∅'), element('small', '', role)),
  );
  return element('div', 'morphemes', ...parts);
}

/**
 * The lemma's forms, scrolled to the first that is one of `readings`.
 * @param {Lexicon} lexicon
 * @param {string} word
 * @param {Analysis[]} readings
 */
function paradigmView(lexicon, word, readings) {
  const rows = lexicon.generate(readings[0].lemma).map(({ form, tag }) => {
    const isCurrent = form.toLowerCase() === word.toLowerCase() && readings.some((each) => each.tag === tag);
    return element(
      'tr',
      isCurrent ? 'current' : '',
      element('th', '', form),
      element('td', '', tagView(tag)),
    );
  });
  if (rows.length === 0) return [];
  const box = element('div', 'paradigm', element('table', '', ...rows));
  const current = rows.find(({ className }) => className === 'current');
  queueMicrotask(() => (box.scrollTop = (current?.offsetTop ?? 0) - SCROLL_MARGIN));
  return [element('h3', '', `Paradigm (${rows.length})`), box];
}

/**
 * @param {Lexicon} lexicon
 * @param {Token} token
 * @param {Analysis[]} readings Those of one lemma.
 */
function lemmaView(lexicon, token, readings) {
  const [{ lemma, source }] = readings;
  const morphemes = segment(lexicon, token.form).find((each) => each.lemma === lemma)?.morphemes ?? [];
  const items = readings.map(({ tag }) =>
    element('li', lemma === token.lemma && tag === token.tag ? 'current' : '', tagView(tag)),
  );
  const summary = element(
    'div',
    '',
    element('h2', '', lemma, element('small', source, source)),
    ...(morphemes.length > 0 ? [element('h3', '', 'Morphemes'), morphemesView(morphemes)] : []),
    element('h3', '', `Readings (${readings.length})`),
    element('ul', 'readings', ...items),
  );
  return element('article', '', summary, element('div', '', ...paradigmView(lexicon, token.form, readings)));
}

/**
 * A card for each lemma of a word. The reading that its context chose comes first, and is marked.
 * @param {Lexicon} lexicon
 * @param {Token} token
 */
export function detailsView(lexicon, token) {
  const { form, lemma, tag, source } = token;
  const others = lexicon.analyze(form).filter((reading) => reading.lemma !== lemma || reading.tag !== tag);
  const readings = source === 'unknown' ? others : [{ lemma, tag, source }, ...others];
  if (readings.length === 0) return [element('p', '', `The lexicon has no reading of “${form}”.`)];
  return [...new Set(readings.map((reading) => reading.lemma))].map((one) =>
    lemmaView(
      lexicon,
      token,
      readings.filter((reading) => reading.lemma === one),
    ),
  );
}
