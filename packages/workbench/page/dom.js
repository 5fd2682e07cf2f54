export const byId = (id) => document.getElementById(id);

/** Makes an element. Strings among the children become text nodes, so that no word is ever read as markup. */
export function element(name, attributes, ...children) {
  const [tag, ...classes] = name.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes ?? {}))
    if (typeof value === 'function') node.addEventListener(key, value);
    else if (value !== undefined) node.setAttribute(key, value);
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}

export const counted = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

/** Fills a list box, and keeps its chosen option in view. */
export function fillList(list, options) {
  list.replaceChildren(...options);
  const chosen = list.querySelector('[aria-selected=true]');
  if (chosen) chosen.id = `${list.id}-chosen`;
  list.setAttribute('aria-activedescendant', chosen?.id ?? '');
  chosen?.scrollIntoView({ block: 'nearest' });
}

export function say(message, isFault = false) {
  byId('status').textContent = message;
  byId('status').className = isFault ? 'fault' : '';
}
