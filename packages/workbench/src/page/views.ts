import type { Correction, Explained, Progress, View } from '../protocol.js';
import { byId, counted, element, fillList } from './dom.js';
import { labelOf, sharedParts } from './layout.js';
import { contextNodes, type Item } from './words.js';

type Explanation = NonNullable<Explained['explanation']>;

/** The proposals for the word at hand. */
interface Choice {
  item?: Item;
  views: View[];
  chosen: number;
  pinned?: View;
  corrections: Correction[];
}

const MOST_EXPLAINED = 5;

export function showWord(item: Item | undefined, isAllDone: boolean): void {
  const nothing = isAllDone ? 'Nothing is left in this list' : 'No word matches';
  const count = item?.count ? element('small', null, `${counted(item.count, 'time')} in the text`) : '';
  byId('word').replaceChildren(item?.word ?? nothing, count);
  const hint = item || !isAllDone ? [] : ['The next build takes in what you accepted.'];
  byId('context').replaceChildren(...(item?.context ? contextNodes(item.context) : hint));
}

function scoreNode({ score, explains }: View, best: number): HTMLElement {
  if (score === undefined) return element('span.score', null, 'edited');
  // A score is a share among equals, so it would mislead beside a proposal that explains more.
  if (explains.length < best) return element('span.score', null, 'explains fewer');
  return element('span.score', null, score < 0.005 ? '<1%' : `${Math.round(100 * score)}%`);
}

export function showProposals(
  { item, views, chosen, pinned, corrections }: Choice,
  onPick: (index: number) => void,
): void {
  const corrected = corrections.map(
    ({ features, forms }) => `${labelOf(features)} ${forms.join(', ') || '–'}`,
  );
  byId('proposals-title').replaceChildren(
    corrections.length > 0 ? 'Entries with ' : 'Proposals',
    element('span', null, corrected.join('; ')),
  );
  const best = Math.max(...views.map(({ score, explains }) => (score === undefined ? 0 : explains.length)));
  const options = views.map((view, index) => {
    const others = view.explains.filter((word) => word !== item?.word);
    const { misses = [] } = view;
    const rest = others.length > MOST_EXPLAINED ? ` +${others.length - MOST_EXPLAINED}` : '';
    const formCount = new Set(view.readings.map(({ form }) => form)).size;
    const facts = [
      labelOf(sharedParts(view).filter((part) => !view.entry.includes(part))),
      counted(formCount, 'form'),
      view.isAccepted && 'accepted',
      view.listing?.lemmas.includes(view.lemma) && 'lemma listed',
    ];
    return element(
      'li',
      { role: 'option', 'aria-selected': index === chosen, click: () => onPick(index) },
      element('kbd', null, String(index + 1)),
      element('code', { dir: 'auto' }, view.entry),
      scoreNode(view, best),
      element(
        'small',
        null,
        view === pinned && element('b', null, 'pinned · '),
        facts.filter(Boolean).join(' · '),
      ),
      others.length > 0 &&
        element('small.explains', null, `also ${others.slice(0, MOST_EXPLAINED).join(', ')}${rest}`),
      misses.length > 0 &&
        element('small.misses', null, `but not ${misses.slice(0, MOST_EXPLAINED).join(', ')}`),
    );
  });
  const none = item
    ? [element('li.none', null, 'No entry of the lexicon suggests one. Press E to write it.')]
    : [];
  fillList(byId('proposals'), options.length > 0 ? options : none);
}

export function showProgress({ recent, entryCount, cleared }: Progress): void {
  byId('tally').textContent =
    `${counted(entryCount, 'entry', 'entries')}, ${counted(cleared.length, 'word')} cleared`;
  const rows = recent.map(({ action, word, lemma }) =>
    element(
      `li.${action}`,
      null,
      element('span', null, action),
      element('b', null, lemma ?? word),
      lemma && lemma !== word && `for ${word}`,
    ),
  );
  byId('recent').replaceChildren(...(rows.length > 0 ? rows : [element('li', null, 'Nothing yet.')]));
}

const placeOf = ({ file, line }: Explanation['entry']['position']): string =>
  line ? `${file}:${line}` : file;

function traceNode({ entry, steps, deep, changes }: Explanation): HTMLElement {
  const rows = [
    ['entry', `${entry.paradigm} "${entry.lemma}"`, placeOf(entry.position)],
    ...steps.map(({ kind, name, position }) => [kind, name, placeOf(position)]),
    ['morphemes', deep.map((morpheme) => morpheme || '""').join(' + '), ''],
    ...changes.map(({ rule, lexical, surface, position }) => [
      'spelling',
      `${rule}: ${lexical || '<>'} → ${surface || '<>'}`,
      placeOf(position),
    ]),
  ];
  return element(
    'table',
    null,
    rows.map((cells) =>
      element(
        'tr',
        null,
        cells.map((text) => element('td', null, text)),
      ),
    ),
  );
}

export function showReadings(word: string, readings: Explained[]): void {
  const nodes = readings.map(({ lemma, tag, source, parts, explanation }) => {
    const origin = parts ? `A compound: ${parts.join(' + ')}` : 'Listed as it stands';
    return element(
      'article',
      null,
      element('h2', { dir: 'auto' }, lemma, source === 'user' && element('small', null, 'accepted here')),
      element(
        'code',
        null,
        tag.split(/(?<=\|)/).map((part) => [part, element('wbr')]),
      ),
      explanation ? traceNode(explanation) : element('p', null, origin),
    );
  });
  const verdict = readings.length > 0 ? '' : 'The lexicon lacks this word. ';
  const hint = element('p', null, verdict, element('kbd', null, 'Enter'), ' proposes entries for it.');
  byId('readings').replaceChildren(...(word ? [...nodes, hint] : []));
}
