import type { Correction, View } from '../protocol.js';
import { byId, counted, element } from './dom.js';
import { type Cell, labelsOf, layOut, sharedParts, type Table } from './layout.js';

type Direction = [right: number, down: number];
type OnCorrect = (correction: Correction) => void;

/** One of the entries that stand side by side. Only the chosen one can be corrected. */
interface Side {
  side: number;
  stem: string;
  onCorrect?: OnCorrect;
}

const ARROWS: Record<string, Direction> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

/** About what a table needs for its labels and gaps, and for a letter. */
const [LABEL_PIXELS, LETTER_PIXELS] = [110, 8];

const cellButtons = (): HTMLElement[] => [...byId('paradigm').querySelectorAll<HTMLElement>('button.cell')];

/** The start that most of an entry's forms share is dimmed, so that the eye goes to the endings. */
function stemOf({ lemma, readings }: View): string {
  let stem = [...lemma];
  const isCommon = (): boolean =>
    readings.filter(({ form }) => form.includes(stem.join(''))).length > 0.8 * readings.length;
  while (stem.length > 0 && !isCommon()) stem = stem.slice(0, -1);
  return stem.join('');
}

function formNode(form: string, seen: number, stem: string, isAlone: boolean): HTMLElement {
  const start = stem ? form.indexOf(stem) : -1;
  const pieces =
    start < 0
      ? [form]
      : [form.slice(0, start), element('span.stem', null, stem), form.slice(start + stem.length)];
  const title = seen ? `${counted(seen, 'time')} in the text` : undefined;
  return element(`${seen ? 'mark' : 'span'}.form${isAlone ? '.alone' : ''}`, { title, dir: 'auto' }, pieces);
}

/** The nearest cell in a direction, across tables too. */
function neighbour(from: HTMLElement, [right, down]: Direction): HTMLElement {
  const start = from.getBoundingClientRect();
  const distanceTo = (button: HTMLElement): number => {
    const box = button.getBoundingClientRect();
    const [x, y] = [box.left - start.left, (box.top + box.bottom - start.top - start.bottom) / 2];
    const [along, across] = [x * right + y * down, Math.abs(x * down + y * right)];
    return along > 8 ? along + (right ? 40 : 4) * across : Infinity;
  };
  const [nearest] = cellButtons()
    .map((button) => ({ button, distance: distanceTo(button) }))
    .sort((a, b) => a.distance - b.distance);
  return nearest.distance < Infinity ? nearest.button : from;
}

function editCell(button: HTMLElement, cell: Cell, side: number, onCorrect: OnCorrect): void {
  const before = [...cell.forms[side].keys()].join(', ');
  const input = element('input.cell', {
    'aria-label': `Forms of ${cell.key}`,
    spellcheck: 'false',
    size: 1,
  }) as HTMLInputElement;
  input.value = before;
  const close = (): void => {
    if (input.isConnected) input.replaceWith(button);
  };
  input.addEventListener('blur', close);
  input.addEventListener('keydown', (event) => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    input.removeEventListener('blur', close);
    close();
    button.focus();
    if (event.key === 'Escape' || input.value === before) return;
    const forms = input.value.split(',').map((form) => form.trim());
    onCorrect({
      tag: cell.tags[side] ?? cell.tags.find(Boolean)!,
      features: cell.features,
      forms: forms.filter(Boolean),
    });
  });
  button.replaceWith(input);
  input.focus();
}

function cellNode(cell: Cell | undefined, { side, stem, onCorrect }: Side): HTMLElement {
  if (!cell) return element('td');
  const other = cell.forms[1 - side];
  const forms = [...cell.forms[side]].map(([form, seen]) =>
    formNode(form, seen, stem, other && !other.has(form)),
  );
  const content = forms.length > 0 ? forms : element('span.gap', null, '–');
  const name = cell.differs ? 'td.differs' : 'td';
  if (!onCorrect) return element(name, null, element('div.cell', null, content));
  const button: HTMLElement = element(
    'button.cell',
    {
      tabindex: -1,
      'data-cell': cell.key,
      click: () => editCell(button, cell, side, onCorrect),
      keydown(event) {
        if (!Object.hasOwn(ARROWS, event.key)) return;
        event.preventDefault();
        event.stopPropagation();
        neighbour(button, ARROWS[event.key]).focus();
      },
    },
    content,
  );
  return element(name, null, button);
}

function tableNode({ title, columns, rows }: Table, options: Side): HTMLElement {
  const heads = columns.map((column) => element('th', { scope: 'col' }, column));
  return element(
    'table',
    null,
    title && element('caption', null, title),
    columns.some(Boolean) && element('tr', null, element('td'), heads),
    rows.map(({ label, cells }) =>
      element(
        'tr',
        null,
        element('th', { scope: 'row' }, label),
        cells.map((cell) => cellNode(cell, options)),
      ),
    ),
  );
}

function heading(view: View, other?: View, role?: string): HTMLElement {
  const others = other && sharedParts(other);
  const shared = sharedParts(view);
  const features = labelsOf(shared).map((label, index) =>
    element(
      others && !others.includes(shared[index]) ? 'span.chip.alone' : 'span.chip',
      { title: shared[index] },
      label,
    ),
  );
  return element(
    'div.heading',
    null,
    element('h2', { dir: 'auto' }, view.lemma),
    features,
    role && element('p', null, element('b', null, role), element('code', null, view.entry)),
  );
}

/** Shows an entry's paradigm. Beside a pinned entry, the tables that differ come first. */
export function showParadigm(
  { view, pinned, features }: { view?: View; pinned?: View; features: readonly string[] },
  onCorrect: OnCorrect,
): void {
  const panel = byId('paradigm');
  const focused = document.activeElement?.getAttribute('data-cell') ?? undefined;
  panel.className = pinned ? 'comparing' : '';
  if (!view) return panel.replaceChildren();
  const views = pinned ? [pinned, view] : [view];
  const longest = Math.max(...views.flatMap(({ readings }) => readings.map(({ form }) => form.length)));
  const hasRoom = panel.clientWidth / views.length > LABEL_PIXELS + 2 * longest * LETTER_PIXELS;
  const tables = layOut(views, features, hasRoom).sort((a, b) => Number(b.differs) - Number(a.differs));
  const sides = views.map((one, side) => ({
    side,
    stem: stemOf(one),
    onCorrect: side === views.length - 1 ? onCorrect : undefined,
  }));
  const forms = new Map(view.readings.map(({ form, seen }) => [form, seen]));
  const differing = tables
    .flatMap(({ rows }) => rows.flatMap(({ cells }) => cells))
    .filter((cell) => cell?.differs);
  const summary = pinned
    ? [element('span.form.alone', null, counted(differing.length, 'cell differs', 'cells differ'))]
    : [
        `${counted(forms.size, 'form')}, `,
        element('mark.form', null, `${[...forms.values()].filter(Boolean).length} in the text`),
      ];
  panel.replaceChildren(
    element(
      'div.headings',
      null,
      pinned ? [heading(pinned, view, 'Pinned'), heading(view, pinned, 'Chosen')] : heading(view),
    ),
    element('p.summary', null, summary),
    element(
      'div.tables',
      null,
      tables.map((table) => sides.map((options) => tableNode(table, options))),
    ),
  );
  cellButtons()[0].tabIndex = 0;
  if (focused !== undefined) focusTable(focused);
}

export function focusTable(key?: string): void {
  const buttons = cellButtons();
  (buttons.find(({ dataset }) => dataset.cell === key) ?? buttons[0])?.focus();
}
