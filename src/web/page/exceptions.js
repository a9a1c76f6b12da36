import { attempt, button, byId, failureOf, fill, hindi, make } from './dom.js';
import { openFix } from './fix.js';
import { language, t } from './language.js';
import { ask, change, offerUndo } from './server.js';

/**
 * @typedef {import('./server.js').Entry} Entry
 * @typedef {{id: number, time: string, author: string, action: string, note: string,
 *   undone: boolean, values: Edit[], editCount: number}} Change
 * @typedef {{word: string, before: string, after: string}} Edit
 */

const editor = /** @type {HTMLDialogElement} */ (document.getElementById('editor'));
let latestRequest = 0;

/**
 * @param {string} message
 * @param {{change: number}} saved
 */
function finish(message, saved) {
  if (saved.change > 0) offerUndo(message, () => change('undo', saved), showExceptions);
  return showExceptions();
}

/**
 * @param {Entry} entry
 * @param {number} revision
 */
function edit(entry, revision) {
  fill(byId('editor-title'), hindi(entry.word), `: ${t(entry.kind)}`);
  fill(byId('editor-error'));
  byId('editor-value').value = entry.value;
  byId('editor-note').value = entry.note;
  byId('editor-save').onclick = async () => {
    const edited = { ...entry, value: byId('editor-value').value, note: byId('editor-note').value };
    try {
      await finish(t('saved', { word: entry.word }), await change('save', { entries: [edited], revision }));
      editor.close();
    } catch (error) {
      fill(byId('editor-error'), failureOf(error));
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
  const facts = [t(entry.kind), entry.pos, entry.variant !== 'formal' && t(entry.variant), entry.builtIn && t('builtIn')];
  const remove = () => change('remove', { entry, revision })
    .then((saved) => finish(t('removed', { word: entry.word }), saved), (error) => showExceptions().then(() => { throw error; }));
  return make('li', { class: 'row' },
    make('div', { class: 'grow' },
      make('a', { class: 'large', lang: 'hi', href: `#word?${new URLSearchParams({ word: entry.word, pos: entry.pos })}` }, entry.word),
      ' → ', make('span', { class: 'large' }, entry.value),
      make('div', { class: 'soft' }, facts.filter(Boolean).join(' · ')),
      entry.note && make('div', { class: 'note' }, entry.note)),
    button({ class: 'edit', 'aria-label': `${t('edit')} ${entry.word}` }, () => edit(entry, revision), t('edit')),
    button({ class: 'remove', 'aria-label': `${t('remove')} ${entry.word}` }, remove, t('remove')));
}

/** @param {Edit} values */
function describe(values) {
  if (!values.before || !values.after) return t(values.after ? 'added' : 'dropped', values);
  return t(values.before === values.after ? 'changedNote' : 'changed', values);
}

/** @param {Change} past */
function changeRow({ id, time, author, note, undone, values, editCount }) {
  const edits = values.map(describe);
  const facts = [new Date(time).toLocaleString(`${language}-IN`), author, note];
  return make('li', { class: 'row' },
    make('div', { class: 'grow' }, ...edits.map((line) => make('div', {}, line)),
      editCount > edits.length && t('moreMessages', { count: editCount - edits.length }),
      make('div', { class: 'soft' }, facts.filter(Boolean).join(' · '))),
    undone ? make('span', { class: 'chip' }, t('undone'))
      : button({ 'aria-label': `${t('undo')}: ${edits[0]}` }, () => change('undo', { change: id }).then(showExceptions), t('undo')));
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
      t(text ? 'noMatch' : 'noExceptions')),
    found.total > found.entries.length && t('firstOf', { count: found.total }));
  fill(byId('history'), card(changes.map(changeRow), t('noHistory')));
}

for (const id of ['search', 'built-in']) byId(id).addEventListener('input', () => attempt(showExceptions));
byId('add').addEventListener('click', () => openFix({ word: '' }, showExceptions));
byId('editor-cancel').addEventListener('click', () => editor.close());
