import { t } from './language.js';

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

/** @param {unknown} error */
export function failureOf(error) {
  const text = error instanceof Error ? error.message : String(error);
  return `${t('failed')} ${text}`;
}

/**
 * @param {string} style
 * @param {Child[]} children
 */
export function notify(style, ...children) {
  const close = button({ 'aria-label': t('close') }, () => fill(byId('notice')), '×');
  fill(byId('notice'), make('div', { class: `row ${style}` }, ...children, close));
}

/** @param {() => unknown} job Runs now; a failure is shown to the user. */
export async function attempt(job) {
  try {
    await job();
  } catch (error) {
    notify('error', make('span', { class: 'grow' }, failureOf(error)));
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

/**
 * @param {string} id Where the job's result or failure goes.
 * @param {() => Promise<Child[]>} job
 */
export async function showIn(id, job) {
  byId(id).querySelectorAll('a').forEach((link) => URL.revokeObjectURL(link.href));
  fill(byId(id), make('p', { class: 'soft' }, t('working')));
  fill(byId(id), ...await job().catch((error) => [make('p', { class: 'error' }, failureOf(error))]));
}

/**
 * @param {() => unknown} draw Fills in a part of the page anew; the control that had the focus keeps it.
 */
export function keepingFocus(draw) {
  const id = document.activeElement && document.activeElement.id;
  draw();
  if (id && byId(id)) byId(id).focus({ preventScroll: true });
}

/**
 * @param {{total: number, pageSize: number}} page
 * @param {number} from
 * @param {(from: number) => unknown} go
 */
export function pager({ total, pageSize }, from, go) {
  return total > pageSize && make('div', { class: 'row' },
    from > 0 && button({}, () => go(from - pageSize), t('previous')),
    make('span', { class: 'soft' }, t('range', { from: from + 1, to: Math.min(total, from + pageSize), count: total })),
    from + pageSize < total && button({}, () => go(from + pageSize), t('next')));
}
