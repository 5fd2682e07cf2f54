import { segment } from '@lemmata/runtime/morphemes';

/** Strings among the children become text nodes, so neither typed text nor the lexicon's is read as HTML. */
function element(name, className, ...children) {
  const node = document.createElement(name);
  node.className = className;
  node.append(...children);
  return node;
}

function tagView(tag) {
  const features = tag.split('|').map((feature) => {
    const [, name = '', value] = /^(.*=)?(.*)$/s.exec(feature);
    return element('span', 'feature', element('span', 'name', name), value);
  });
  return element('span', 'tag', ...features);
}

function morphemesView(morphemes) {
  const parts = morphemes.map(({ surface, role }) =>
    element('span', `morpheme ${role}`, element('b', '', surface || '∅'), element('small', '', role)),
  );
  return element('div', 'morphemes', ...parts);
}

/** The lemma's forms, scrolled to the first that is one of `readings`. */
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
  queueMicrotask(() => (box.scrollTop = (box.querySelector('.current')?.offsetTop ?? 0) - 96));
  return [element('h3', '', `Paradigm (${rows.length})`), box];
}

function lemmaView(lexicon, word, readings) {
  const [{ lemma, source }] = readings;
  const morphemes = segment(lexicon, word).find((each) => each.lemma === lemma)?.morphemes ?? [];
  const summary = element(
    'div',
    '',
    element('h2', '', lemma, element('small', source, source)),
    ...(morphemes.length > 0 ? [element('h3', '', 'Morphemes'), morphemesView(morphemes)] : []),
    element('h3', '', `Readings (${readings.length})`),
    element('ul', 'readings', ...readings.map(({ tag }) => element('li', '', tagView(tag)))),
  );
  return element('article', '', summary, element('div', '', ...paradigmView(lexicon, word, readings)));
}

export function wordView(lexicon, word) {
  const [best] = lexicon.analyze(word);
  return element('button', best?.source ?? 'unknown', word, element('small', '', best?.lemma ?? '?'));
}

/** A card for each lemma of the word, the likeliest first. */
export function detailsView(lexicon, word) {
  const readings = lexicon.analyze(word);
  if (readings.length === 0) return [element('p', '', `The lexicon has no reading of “${word}”.`)];
  const lemmas = [...new Set(readings.map(({ lemma }) => lemma))];
  const readingsOf = (lemma) => readings.filter((reading) => reading.lemma === lemma);
  return lemmas.map((lemma) => lemmaView(lexicon, word, readingsOf(lemma)));
}

export function creditsView({ license, sources = [] }) {
  const lines = sources.map(({ name, credit, license }) =>
    [name, credit, license].filter(Boolean).join(' · '),
  );
  return [
    element('p', '', `The lexicon's licence: ${license ?? 'not stated'}`),
    element('details', '', element('summary', '', 'Sources'), ...lines.map((line) => element('p', '', line))),
  ];
}
