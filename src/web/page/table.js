import { attempt, button, byId, fill, hindi, keepingFocus, make, pager, showIn } from './dom.js';
import { chosenFile, downloadLink, messageList } from './files.js';
import { openFix } from './fix.js';
import { t } from './language.js';
import { ask, author, change, offerUndo, playButton, upload } from './server.js';

/**
 * @typedef {{word: string, pos: string, respelling: string, latin: string, ipa: string,
 *   isDoubted: boolean, state: string, author: string}} Row
 */

let from = 0;
let latestRequest = 0;
/** @type {Row[]} */
let rows = [];

/**
 * @param {Row} row
 * @param {number} at
 */
function tableRow(row, at) {
  const isOpen = row.state === 'open';
  return make('tr', {},
    make('td', {}, isOpen && make('input', { id: `row-${at}`, type: 'checkbox', 'aria-label': t('select', { word: row.word }) })),
    make('td', {}, button({ id: `fix-${at}`, class: 'token', lang: 'hi' }, () => openFix(row, showTable), row.word)),
    make('td', {}, hindi(row.respelling), ' ', make('span', { class: 'soft', lang: 'en' }, row.latin)),
    make('td', { class: isOpen && row.isDoubted ? 'error' : 'soft' }, t(isOpen && row.isDoubted ? 'doubtful' : row.state), ' ', row.author),
    make('td', {}, playButton(row.ipa, row.word)));
}

/** @param {number} first */
function go(first) {
  from = first;
  return showTable();
}

/** @returns {Promise<unknown>} */
export async function showTable() {
  const request = ++latestRequest;
  const page = await ask('table', { from, text: byId('table-text').value, state: byId('table-state').value, order: byId('table-order').value });
  if (request !== latestRequest) return null;
  rows = page.rows;
  if (rows.length === 0 && from > 0) return go(0);
  const all = /** @type {HTMLInputElement} */ (make('input', { id: 'select-all', type: 'checkbox', 'aria-label': t('selectAll') }));
  all.addEventListener('change', () => rows.forEach((_, at) => Object.assign(byId(`row-${at}`) || {}, { checked: all.checked })));
  const headings = [all, t('word'), t('saidAs'), t('state'), t('play')].map((heading) => make('th', { scope: 'col' }, heading));
  return keepingFocus(() => fill(byId('rows'),
    make('table', { class: 'card' }, make('thead', {}, make('tr', {}, ...headings)), make('tbody', {}, ...rows.map(tableRow))),
    pager(page, from, go)));
}

async function acceptSelected() {
  const words = rows.filter((row, at) => row.state === 'open' && byId(`row-${at}`).checked).map(({ word, pos }) => ({ word, pos }));
  if (words.length === 0) throw new Error(t('noneSelected'));
  await change('review-many', { words, verdict: 'accepted' });
  offerUndo(t('acceptedMany', { count: words.length }), () => change('review-many', { words, verdict: 'open' }), showTable);
  await showTable();
}

/**
 * @param {File} file
 * @param {string} onConflict
 * @returns {Promise<import('./dom.js').Child[]>}
 */
async function importSheet(file, onConflict) {
  const result = await upload('import', file, { onConflict, author: await author() });
  await showTable();
  /** @type {(policy: string, key: string) => Element} */
  const again = (policy, key) => button({}, () => showIn('imported', () => importSheet(file, policy)), t(key));
  const isNew = result.added + result.accepted + result.conflicts > 0;
  return [
    result.refused ? make('p', { class: 'error' }, t('notImported'))
      : make('p', { class: isNew ? 'good' : '' }, t(isNew ? 'imported' : 'nothingNew', result)),
    result.refused && result.conflicts > 0 && make('div', { class: 'row' }, again('keep', 'keepMine'), again('replace', 'takeTheirs')),
    messageList(result)];
}

for (const id of ['table-text', 'table-state', 'table-order']) byId(id).addEventListener('input', () => attempt(() => go(0)));
byId('accept-selected').addEventListener('click', () => attempt(acceptSelected));
byId('sheet').addEventListener('click', () => attempt(async () => downloadLink(await ask('sheet')).click()));
byId('sheet-file').addEventListener('change', () => {
  const file = chosenFile('sheet-file');
  byId('sheet-file').value = '';
  if (file) showIn('imported', () => importSheet(file, 'fail'));
});
