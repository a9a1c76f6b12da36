import { attempt, button, byId, fill, keepingFocus, make, pager } from './dom.js';
import { openFix } from './fix.js';
import { t } from './language.js';
import { ask, playPrompt } from './server.js';

/**
 * @typedef {{written: string, spoken: string, isWord: boolean, isDoubted: boolean}} Token
 * @typedef {{number: number, id: string, written: string, tokens: Token[]}} Prompt
 */

let from = 0;

/** @param {Prompt} prompt */
function promptRow({ number, id, written, tokens }) {
  const words = tokens.map(({ written: word, spoken, isWord, isDoubted }, at) => (isWord
    ? button({ id: `token-${number}-${at}`, class: isDoubted ? 'token doubted' : 'token', title: isDoubted ? t('doubtful') : word },
      () => openFix({ word }, showPrompts), spoken)
    : spoken));
  return make('li', { class: 'row' },
    make('div', { class: 'grow', lang: 'hi' }, make('div', { class: 'soft' }, `${id} · ${written}`), make('div', { class: 'spoken' }, ...words)),
    button({ class: 'play', 'aria-label': t('playThis', { text: id }) }, () => playPrompt(number), t('play')));
}

/** @param {number} first */
function go(first) {
  from = first;
  return showPrompts();
}

/** @returns {Promise<unknown>} */
export async function showPrompts() {
  /** @type {{total: number, pageSize: number, rows: Prompt[]}} */
  const page = await ask('prompts', { from, onlyDoubts: byId('only-doubts').checked });
  if (page.rows.length === 0 && from > 0) return go(0);
  return keepingFocus(() => fill(byId('prompt-list'),
    page.total === 0 ? make('p', { class: 'card empty' }, t('noPrompts'))
      : make('div', { class: 'card' }, make('ul', { class: 'list' }, ...page.rows.map(promptRow))),
    pager(page, from, go)));
}

byId('only-doubts').addEventListener('change', () => attempt(() => go(0)));
