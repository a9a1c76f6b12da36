import { byId, fill, make, showIn } from './dom.js';
import { choose, chosenFile, messageList, takeDrops } from './files.js';
import { t } from './language.js';
import { ask, upload } from './server.js';

export async function showStart() {
  const { source, total } = await ask('queue');
  fill(byId('loaded'), total > 0 && t('loaded', { name: source, count: total }));
}

async function read() {
  const file = chosenFile('words-file') || new File([byId('words').value], 'pasted.txt');
  if (file.size === 0) throw new Error(chosenFile('words-file') ? t('emptyFile', { name: file.name }) : t('nothingGiven'));
  if (/\.pls$/i.test(file.name) && !byId('is-list').checked) {
    choose('lexicon-file', file);
    return [make('p', {}, t('isLexicon'))];
  }
  /** @type {import('./files.js').Report & {isSheet?: boolean}} */
  const report = await upload('queue', file, {
    text: String(!byId('is-list').checked), font: byId('is-font').checked ? 'auto' : '', column: byId('column').value,
    findsSheet: 'true',
  });
  if (report.isSheet) {
    byId('words-file').value = '';
    location.hash = '#table';
    /** @type {HTMLDetailsElement} */ (byId('team').parentElement).open = true;
    choose('sheet-file', file);
    return [];
  }
  await showStart();
  if (report.skipped === 0 && !report.messages.some((message) => message.includes('font'))) location.hash = '#review';
  return [
    make('p', {}, t('skippedRows', { count: report.skipped })),
    make('div', { class: 'row' }, make('a', { class: 'button primary', href: '#review' }, t('goOn'))), messageList(report)];
}

takeDrops('words');
byId('words').addEventListener('input', () => { byId('words-file').value = ''; });
byId('words-file').addEventListener('change', () => showIn('read', read));
byId('review-these').addEventListener('click', () => showIn('read', read));
