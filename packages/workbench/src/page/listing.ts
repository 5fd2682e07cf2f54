import type { View } from '../protocol.js';
import { byId, type Child, counted, element } from './dom.js';

const MOST_SHOWN = 12;

const formsOf = (readings: readonly { form: string }[]): string[] => [
  ...new Set(readings.map(({ form }) => form)),
];

/** Some forms, each with its tags as a tooltip. */
function formNodes(readings: readonly { form: string; tag: string }[], name: string): Child {
  const forms = formsOf(readings);
  const tagsOf = (form: string): string =>
    readings.flatMap((other) => (other.form === form ? other.tag : [])).join('\n');
  return [
    forms
      .slice(0, MOST_SHOWN)
      .map((form) => [' ', element(name, { title: tagsOf(form), dir: 'auto' }, form)]),
    forms.length > MOST_SHOWN &&
      element(
        'span',
        { title: forms.slice(MOST_SHOWN).join(', ') },
        ` and ${forms.length - MOST_SHOWN} more`,
      ),
  ];
}

/** Says that the lexicon has the lemma, what the entry adds to it, and what replacing it may lose. */
export function showListing(view: View | undefined, word: string | undefined): void {
  byId('listing').hidden = !view?.listing;
  if (!view?.listing) return;
  const { lemmas, added, mayReplace, lost, lostDerivatives } = view.listing;
  byId('listing-adds').replaceChildren(
    element('b', { dir: 'auto' }, lemmas.join(', ')),
    element(
      'span',
      null,
      ` ${lemmas.length > 1 ? 'are' : 'is'} listed already. Accepting loses nothing, and adds`,
      added.length > 0 ? formNodes(added, 'ins.form') : ' nothing.',
    ),
  );
  byId('only-word').textContent = word ?? '';

  // A form that the entry has under another tag loses a reading, but stays known.
  const kept = new Set(formsOf(view.readings));
  const gone = lost.filter(({ form }) => !kept.has(form));
  const others = [
    lost.length > gone.length &&
      counted(lost.length - gone.length, 'reading of a form that stays', 'readings of forms that stay'),
    lostDerivatives.length > 0 && `the derived ${lostDerivatives.slice(0, MOST_SHOWN).join(', ')}`,
  ].filter(Boolean);
  const forms = gone.length > 0 ? ['may lose', formNodes(gone, 'del.form')] : 'keeps its forms';
  const further =
    others.length > 0 && `; ${gone.length > 0 ? 'also' : 'it may lose'} ${others.join(' and ')}`;
  byId('listing-loses').replaceChildren(element('span', null, 'Replacing the listed word ', forms, further));
  for (const id of ['listing-loses', 'replace']) byId(id).hidden = !mayReplace;
}
