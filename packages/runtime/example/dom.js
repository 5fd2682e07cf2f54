/**
 * Strings among the children become text nodes, so neither typed text nor the lexicon's is read as HTML.
 * @param {string} name
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function element(name, className, ...children) {
  const node = document.createElement(name);
  node.className = className;
  node.append(...children);
  return node;
}

/**
 * @param {string} className
 * @param {() => void} onClick
 * @param {(Node | string)[]} children
 */
export function button(className, onClick, ...children) {
  const node = element('button', className, ...children);
  node.addEventListener('click', onClick);
  return node;
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {'text' | 'query'} id */
export const field = (id) => /** @type {HTMLInputElement | HTMLTextAreaElement} */ (byId(id));

/**
 * Marks one of a row of buttons as the chosen one.
 * @param {HTMLElement} row
 * @param {number} chosen
 */
export function press(row, chosen) {
  [...row.children].forEach((child, index) => (child.ariaPressed = String(index === chosen)));
}
