import { button, byId, fill, make, showIn } from './dom.js';
import { CONSUMERS } from './download.js';
import { chosenFile, downloadLink, messageList, takeDrops } from './files.js';
import { t } from './language.js';
import { upload } from './server.js';

/** @typedef {{line: number, isError: boolean, message: string, before: string, after: string}} Finding */

/** @param {Finding} finding */
function findingRow({ line, isError, message, before, after }) {
  return make('li', {}, make('b', { class: isError ? 'error' : '' }, t(isError ? 'errorAt' : 'warningAt', { line }), ' '),
    make('span', { lang: 'en' }, message), (before || after) && make('pre', {}, before.trimStart(), make('mark', {}, after)));
}

/**
 * @param {File} file
 * @param {Record<string, string>} supplied
 * @returns {Promise<import('./dom.js').Child[]>}
 */
async function mend(file, supplied) {
  /** @type {import('./files.js').Report & {text: string, changes: number, errors: number}} */
  const mended = await upload('fix', file, supplied);
  const lacksAttribute = mended.messages.some((message) => message.includes('error:') && message.endsWith('[missing-attribute]'));
  return [
    make('p', { class: mended.errors > 0 ? 'error' : 'good' }, t('mended', { changes: mended.changes, errors: mended.errors })),
    make('div', { class: 'row' }, mended.changes > 0 && downloadLink({ name: `mended-${file.name}`, text: mended.text }),
      lacksAttribute && button({}, () => showIn('findings', () => mend(file, { language: 'hi-IN', alphabet: 'ipa' })), t('mendAsHindi'))),
    messageList(mended)];
}

async function validate() {
  const file = chosenFile('lexicon-file');
  if (!file) return [];
  // Emptied, so that choosing the same file after mending it checks it again.
  byId('lexicon-file').value = '';
  /** @type {{findings: Finding[], errors: number, warnings: number, complete: boolean, unshown: string}} */
  const { findings, errors, warnings, complete, unshown } = await upload('validate', file, { profile: byId('profile').value });
  const remarks = [
    t(errors > 0 ? 'invalid' : 'valid', { name: file.name, errors, warnings }), !complete && t('incomplete'),
    errors + warnings > findings.length && t('firstShown', { count: findings.length }), unshown];
  return [
    make('p', { class: errors > 0 ? 'error' : 'good' }, remarks.filter(Boolean).join(' ')),
    findings.length > 0 && button({ id: 'mend', class: 'primary' }, () => showIn('findings', () => mend(file, {})), t('mend')),
    make('ul', { class: 'list' }, ...findings.map(findingRow))];
}

takeDrops('lexicon');
fill(byId('profile'), ...CONSUMERS.map(({ name, profile }) => profile && make('option', { value: profile }, name)));
byId('lexicon-file').addEventListener('change', () => showIn('findings', validate));
