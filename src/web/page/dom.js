/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Strings become text nodes, so users' text is never read as markup.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
}

/**
 * @param {string} tag
 * @param {Record<string, string | number | boolean>} attributes
 * @param {Child[]} children
 */
export function make(tag, attributes, ...children) {
  const space = ['svg', 'line', 'text'].includes(tag) ? '2000/svg' : '1999/xhtml';
  const element = document.createElementNS(`http://www.w3.org/${space}`, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  fill(element, ...children);
  return element;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/**
 * @param {string} text
 * @param {string} [style]
 */
export function hindi(text, style = '') {
  return make('span', { lang: 'hi', class: style }, text);
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString('en-IN')} ${noun}${count === 1 ? '' : 's'}`;
}

/** @param {unknown} error */
export function sentenceOf(error) {
  const text = error instanceof Error ? error.message : String(error);
  return text.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1)) + '.';
}

/**
 * @param {string} style
 * @param {Child[]} children
 */
export function notify(style, ...children) {
  const close = button({ 'aria-label': 'Close this message' }, () => fill(byId('notice')), '×');
  fill(byId('notice'), make('div', { class: `row ${style}` }, ...children, close));
}

/** @param {() => unknown} job Runs now; a failure is shown to the user. */
export async function attempt(job) {
  try {
    await job();
  } catch (error) {
    notify('error', make('span', { class: 'grow' }, sentenceOf(error)));
  }
}

/**
 * @param {Record<string, string | number | boolean>} attributes
 * @param {() => unknown} job
 * @param {Child[]} children
 */
export function button(attributes, job, ...children) {
  const element = make('button', attributes, ...children);
  element.addEventListener('click', () => attempt(job));
  return element;
}
