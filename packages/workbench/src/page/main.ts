import type { Addition, Clearing } from '../protocol.js';
import { ask, inTurn } from './api.js';
import { byId, say } from './dom.js';
import { focusTable } from './paradigm.js';
import { showReadings } from './views.js';
import { Work } from './work.js';

let work: Work;

const goHome = (): void => byId('words').focus();
const clearings = [...document.querySelectorAll<HTMLInputElement>('[name=clears]')];
const scrollParadigm = (pages: number): void =>
  byId('paradigm').scrollBy(0, 0.8 * pages * byId('paradigm').clientHeight);

/** Steps through the list that wait behind a slow one are taken together, so a held key never runs on. */
let pendingMove: { steps: number } | undefined;
function move(steps: number): void {
  if (pendingMove) return void (pendingMove.steps += steps);
  const own = (pendingMove = { steps });
  inTurn(() => {
    if (pendingMove === own) pendingMove = undefined;
    return work.open(work.list.near(work.item, own.steps));
  });
}

function accept(adds: Addition): void {
  const { value } = clearings.find(({ checked }) => checked)!;
  inTurn(() => work.accept(value as Clearing, adds));
}

/** Those that only move the focus act at once, so that the next key goes where it is meant to. */
const COMMANDS: Record<string, () => void> = {
  accept: () => accept('all'),
  onlyWord: () => accept('word'),
  replace: () => accept('replacement'),
  order: () => byId('confident-first').click(),
  names: () => byId('with-names').click(),
  oneOffs: () => byId('with-one-offs').click(),
  skip: () => inTurn(() => work.skip()),
  undo: () => inTurn(() => work.undo()),
  compare: () => inTurn(() => work.compare()),
  back: () => inTurn(() => work.back()),
  previous: () => inTurn(() => work.choose(work.chosen - 1)),
  next: () => inTurn(() => work.choose(work.chosen + 1)),
  first: () => inTurn(() => work.open(work.list.near())),
  last: () => inTurn(() => work.open(work.list.near(undefined, Infinity))),
  showOpen: () => inTurn(() => work.relist(false)),
  showSkipped: () => inTurn(() => work.relist(true)),
  switchList: () => inTurn(() => work.relist(!work.list.showsSkipped)),
  table: () => inTurn(() => focusTable()),
  edit: () => byId('entry').focus(),
  find: () => byId('filter').select(),
  clearing: () =>
    (clearings[(clearings.findIndex(({ checked }) => checked) + 1) % clearings.length].checked = true),
  pageUp: () => scrollParadigm(-1),
  pageDown: () => scrollParadigm(1),
  help: () => byId('keys').showModal(),
  analyse() {
    byId('analysis').showModal();
    byId('query').select();
  },
};

const MOVES = new Map(Object.entries({ arrowup: -1, k: -1, arrowdown: 1, j: 1 }));
const KEYS = new Map(
  Object.entries({
    enter: 'accept',
    escape: 'back',
    arrowleft: 'previous',
    arrowright: 'next',
    home: 'first',
    end: 'last',
    pageup: 'pageUp',
    pagedown: 'pageDown',
    a: 'analyse',
    b: 'order',
    c: 'compare',
    e: 'edit',
    f: 'find',
    l: 'switchList',
    m: 'clearing',
    n: 'names',
    o: 'oneOffs',
    r: 'replace',
    s: 'skip',
    t: 'table',
    u: 'undo',
    w: 'onlyWord',
    '?': 'help',
  }),
);

/** A key's name. Where a layout has other letters on the digits or no Latin ones, its place on the keyboard counts. */
function keyOf({ key, code }: KeyboardEvent): string {
  if (/^\p{L}$/u.test(key) && !/^[a-z]$/i.test(key)) return code.replace(/^(Key|Digit)/, '').toLowerCase();
  return key === '?' ? key : (/^Digit(\d)$/.exec(code)?.[1] ?? key.toLowerCase());
}

/** Returns whether the key was taken. */
function onKey(event: KeyboardEvent): boolean {
  const target = event.target as HTMLElement;
  const key = keyOf(event);
  const isTyping = target.matches('input:not([type=radio], [type=checkbox])');
  if (key === 'escape' && target.id === 'filter') inTurn(() => work.unfilter());
  const leaves =
    key === 'escape' ? isTyping || target.matches('.cell') : key === 'enter' && target.id === 'filter';
  if (leaves) {
    goHome();
    return true;
  }
  if (target.id === 'entry' && key === 'enter') {
    COMMANDS.accept();
    inTurn(() => work.fault || goHome());
    return true;
  }
  if (isTyping && !(target.id === 'filter' && key.startsWith('arrow') && MOVES.has(key))) return false;
  if (target.matches('button') && key === 'enter') return false;
  if (target.matches('[type=radio]') && key.startsWith('arrow')) return false;
  return onListKey(key, event.repeat);
}

/** A key that no box or button has a use for. Returns whether it was taken. */
function onListKey(key: string, isHeld: boolean): boolean {
  const steps = MOVES.get(key);
  if (steps) {
    move(steps);
    return true;
  }
  pendingMove = undefined;
  if (/^[1-9]$/.test(key)) {
    inTurn(() => work.choose(Number(key) - 1));
    return true;
  }
  const command = KEYS.get(key);
  // A key that is held a moment too long must not decide on a word unseen.
  if (command && !(isHeld && ['enter', 'r', 's', 'u', 'w'].includes(key))) COMMANDS[command]();
  return command !== undefined;
}

document.addEventListener('keydown', (event) => {
  const isChord = event.ctrlKey || event.metaKey || event.altKey || event.isComposing;
  if (!isChord && !document.querySelector('dialog[open]') && onKey(event)) event.preventDefault();
});

for (const button of document.querySelectorAll<HTMLElement>('[data-command]'))
  button.addEventListener('click', ({ detail: isByMouse }) => {
    if (isByMouse) goHome();
    COMMANDS[button.dataset.command!]();
  });
for (const box of document.querySelectorAll('#queue input'))
  box.addEventListener('change', () =>
    inTurn(() => {
      work.list.reorder();
      return work.relist();
    }),
  );
for (const dialog of document.querySelectorAll('dialog'))
  dialog.addEventListener('click', ({ target, offsetX, offsetY }) => {
    const isOutside =
      offsetX < 0 || offsetY < 0 || offsetX > dialog.offsetWidth || offsetY > dialog.offsetHeight;
    if (target === dialog && isOutside) dialog.close();
  });

/** Follows a box as it is typed in. A text that has been typed over by its turn is passed by. */
function follow(id: 'entry' | 'filter' | 'query', step: (text: string) => unknown): void {
  let latest: Event;
  byId(id).addEventListener('input', (event) => {
    const { value } = byId(id);
    latest = event;
    inTurn(() => latest === event && step(value));
  });
}
follow('entry', (entry) => work.edit(entry));
follow('filter', () => work.relist());
follow('query', async (text) => showReadings(text.trim(), await ask('explain', { word: text.trim() })));
byId('query').addEventListener('keydown', (event) => {
  const word = byId('query').value.trim().normalize();
  if (event.key !== 'Enter' || event.isComposing || !word) return;
  event.stopPropagation();
  event.preventDefault();
  byId('analysis').close();
  goHome();
  inTurn(() => work.open(work.list.find(word) ?? { word }));
});

inTurn(async () => {
  const session = await ask('start', {});
  const { lexicon, texts } = session.names;
  document.title = `${lexicon} · Lemmata workbench`;
  byId('names').textContent = `${lexicon} · ${texts}`;
  byId('file').textContent = session.file;
  work = new Work(session);
  say('Learning from the lexicon…');
  await work.rate();
  say('');
  await work.relist();
  goHome();
});
