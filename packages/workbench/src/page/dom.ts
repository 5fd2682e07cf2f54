/** The elements of `index.html` that are used as more than an `HTMLElement`. */
interface ElementsById {
  accept: HTMLButtonElement;
  analysis: HTMLDialogElement;
  entry: HTMLInputElement;
  filter: HTMLInputElement;
  'confident-first': HTMLInputElement;
  'with-names': HTMLInputElement;
  'with-one-offs': HTMLInputElement;
  keys: HTMLDialogElement;
  progress: HTMLProgressElement;
  query: HTMLInputElement;
}

export function byId<Id extends keyof ElementsById>(id: Id): ElementsById[Id];
export function byId(id: string): HTMLElement;
export function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

/** What is false or absent is left out, and lists are flattened. */
export type Child = Node | string | false | undefined | readonly Child[];

type Listeners = { [Name in 'click' | 'keydown']?: (event: HTMLElementEventMap[Name]) => void };
type Attributes = Listeners &
  Record<string, string | number | boolean | undefined | Listeners[keyof Listeners]>;

function nodesOf(child: Child): (Node | string)[] {
  if (!child) return [];
  return typeof child === 'string' || child instanceof Node ? [child] : child.flatMap(nodesOf);
}

/**
 * Makes an element from a name such as `span.chip`. Strings among the children become text nodes, so that no word is
 * ever read as markup.
 */
export function element(name: string, attributes?: Attributes | null, ...children: Child[]): HTMLElement {
  const [tag, ...classes] = name.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes ?? {}))
    if (typeof value === 'function') node.addEventListener(key, value as EventListener);
    else if (value !== undefined) node.setAttribute(key, String(value));
  node.append(...nodesOf(children));
  return node;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Fills a list box, and keeps its chosen option in view. */
export function fillList(list: HTMLElement, options: readonly HTMLElement[]): void {
  list.replaceChildren(...options);
  const chosen = list.querySelector('[aria-selected=true]');
  if (chosen) chosen.id = `${list.id}-chosen`;
  list.setAttribute('aria-activedescendant', chosen?.id ?? '');
  chosen?.scrollIntoView({ block: 'nearest' });
}

export function say(message: string, isFault = false): void {
  byId('status').textContent = message;
  byId('status').className = isFault ? 'fault' : '';
}
