import { attempt, button, byId, counted, fill, hindi, make, sentenceOf } from './dom.js';
import { ask, offerUndo } from './server.js';

/**
 * @typedef {import('./server.js').Entry} Entry
 * @typedef {{id: number, time: string, author: string, action: string, note: string,
 *   undone: boolean, edits: string[], editCount: number}} Change
 */

const editor = /** @type {HTMLDialogElement} */ (document.getElementById('editor'));
let latestRequest = 0;

/**
 * @param {string} message
 * @param {{change: number}} saved
 */
function finish(message, { change }) {
  if (change > 0) offerUndo(message, () => ask('undo', { change }), showExceptions);
  return showExceptions();
}

/**
 * @param {Entry} entry
 * @param {number} revision
 */
function edit(entry, revision) {
  fill(byId('editor-title'), hindi(entry.word), `: ${entry.kind}`);
  fill(byId('editor-error'));
  byId('editor-value').value = entry.value;
  byId('editor-note').value = entry.note;
  byId('editor-save').onclick = async () => {
    const edited = { ...entry, value: byId('editor-value').value, note: byId('editor-note').value };
    try {
      await finish(`Saved ${entry.word}.`, await ask('save', { entries: [edited], revision }));
      editor.close();
    } catch (error) {
      fill(byId('editor-error'), sentenceOf(error));
      attempt(showExceptions);
    }
  };
  editor.showModal();
}

/**
 * @param {Entry} entry
 * @param {number} revision
 */
function entryRow(entry, revision) {
  const facts = [entry.kind, entry.pos, entry.variant !== 'formal' && entry.variant, entry.builtIn && 'built-in'];
  const remove = () => ask('remove', { entry, revision })
    .then((saved) => finish(`Removed ${entry.word}.`, saved), (error) => showExceptions().then(() => { throw error; }));
  return make('li', { class: 'row' },
    make('div', { class: 'grow' },
      make('a', { class: 'large', lang: 'hi', href: `#word?${new URLSearchParams({ word: entry.word, pos: entry.pos })}` }, entry.word),
      ' → ', make('span', { class: 'large' }, entry.value),
      make('div', { class: 'soft' }, facts.filter(Boolean).join(' · ')),
      entry.note && make('div', { class: 'note' }, entry.note)),
    button({ class: 'edit', 'aria-label': `Edit ${entry.word}` }, () => edit(entry, revision), 'Edit'),
    button({ class: 'remove', 'aria-label': `Remove ${entry.word}` }, remove, 'Remove'));
}

/** @param {Change} change */
function changeRow(change) {
  const more = change.editCount - change.edits.length;
  const facts = [new Date(change.time).toLocaleString('en-IN'), change.author, change.action, change.note];
  return make('li', { class: 'row' },
    make('div', { class: 'grow' }, ...change.edits.map((line) => make('div', {}, line)),
      more > 0 && `and ${more.toLocaleString('en-IN')} more`,
      make('div', { class: 'soft' }, facts.filter(Boolean).join(' · '))),
    change.undone ? make('span', { class: 'chip' }, 'undone')
      : button({ 'aria-label': `Undo: ${change.edits[0]}` }, () => ask('undo', { change: change.id }).then(showExceptions), 'Undo'));
}

/**
 * @param {Element[]} rows
 * @param {string} whenEmpty
 */
function card(rows, whenEmpty) {
  if (rows.length === 0) return make('p', { class: 'card empty' }, whenEmpty);
  return make('div', { class: 'card' }, make('ul', { class: 'list' }, ...rows));
}

export async function showExceptions() {
  const request = ++latestRequest;
  const text = byId('search').value;
  /** @type {[{total: number, revision: number, entries: Entry[]}, Change[]]} */
  const [found, changes] = await Promise.all([ask('entries', { text, builtIn: byId('built-in').checked }), ask('history')]);
  if (request !== latestRequest) return;
  fill(byId('entries'),
    card(found.entries.map((entry) => entryRow(entry, found.revision)),
      text ? 'No exception matches that.' : 'No exceptions yet. A word that you fix under Review or Word appears here.'),
    found.total > found.entries.length && `These are the first of ${counted(found.total, 'exception')}; search to find others.`);
  fill(byId('history'), card(changes.map(changeRow), 'Each change will be listed here, and can be undone.'));
}

for (const id of ['search', 'built-in']) byId(id).addEventListener('input', () => attempt(showExceptions));
byId('editor-cancel').addEventListener('click', () => editor.close());
