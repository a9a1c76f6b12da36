import { alsoChanges } from './difference.js';
import { button, byId, failureOf, fill, make } from './dom.js';
import { openFix } from './fix.js';
import { t } from './language.js';
import { ask, change, offerUndo, playButton } from './server.js';
import { drawTree } from './tree.js';

/**
 * @typedef {{segment: number, on: boolean}} Switch
 * @typedef {{text: string, letter: number, schwa?: Switch, nasal?: Switch}} Akshara
 * @typedef {{variant: string, role: string, ipa: string, latin: string, syllables: import('./tree.js').Syllable[]}} Reading
 * @typedef {{word: string, revision: number, aksharas: Akshara[], marks: number[], flips: number[],
 *   entries: import('./server.js').Entry[], readings: Reading[], steps: string[][], also: string[]}} Word
 */

const input = byId('word-input');
const note = /** @type {HTMLInputElement} */ (make('input', { id: 'note', maxlength: 2000 }));
let pos = '';
let latestRequest = 0;
const details = make('details', { id: 'derivation' });
/** As it was when the word was opened, not at the latest click. */
let revision = 0;

/**
 * @param {number[]} all
 * @param {number} one
 */
function toggled(all, one) {
  return all.includes(one) ? all.filter((other) => other !== one) : [...all, one];
}

/**
 * @param {Word} word
 * @param {Akshara} akshara
 */
function aksharaControls({ marks, flips }, { text, letter, schwa, nasal }) {
  /** @param {Switch} which */
  const flip = (which) => () => show({ marks, flips: toggled(flips, which.segment) });
  const letters = make('b', { lang: 'hi' }, text);
  const isMarked = marks.includes(letter);
  return [
    letter > 0 && button({ id: `gap-${letter}`, class: 'gap', 'aria-pressed': isMarked, 'aria-label': t('boundary', { text }) },
      () => show({ marks: toggled(marks, letter), flips: [] }), isMarked ? '+' : '·'),
    make('div', { class: 'akshara' },
      schwa ? button({ id: `schwa-${letter}`, 'aria-pressed': schwa.on }, flip(schwa), letters,
        make('small', {}, t(schwa.on ? 'schwaSaid' : 'schwaSilent'))) : make('span', {}, letters),
      nasal && button({ id: `nasal-${letter}`, class: 'nasal' }, flip(nasal), t(nasal.on ? 'nasalOn' : 'nasalOff'))),
  ];
}

/** @param {Word} word */
async function save({ word, entries }) {
  const saved = await change('save', { entries: entries.map((entry) => ({ ...entry, note: note.value })), revision });
  note.value = '';
  offerUndo(t('saved', { word }), () => change('undo', saved), show);
  await show();
}

/** @param {Word} word */
function saveControls(word) {
  return make('div', {},
    make('p', {}, t('notSaved'), ' ', alsoChanges(word.also)),
    make('label', {}, t('noteLabel'), note),
    make('div', { class: 'row' }, button({ id: 'save', class: 'primary' }, () => save(word), t('save')),
      button({}, () => show(), t('startAgain'))));
}

/** @param {Reading} reading */
function readingRow({ variant, role, ipa, latin }) {
  return make('li', { class: 'row' },
    make('div', { class: 'grow' }, make('div', { class: 'soft' }, `${t(variant)} ${role}`),
      make('div', { class: 'latin', lang: 'en', 'aria-live': 'polite' }, latin)),
    playButton(ipa, latin));
}

/** @param {Word} word */
function draw(word) {
  const focused = document.activeElement && document.activeElement.id;
  fill(details, make('summary', {}, t('details')),
    make('ul', { class: 'list', lang: 'en' }, ...word.readings.map(({ ipa, syllables }) =>
      make('li', { class: 'row' }, make('div', { class: 'ipa grow' }, ipa), drawTree(syllables)))),
    make('ol', { class: 'list steps', lang: 'en' }, ...word.steps.map(([stage, form, rule]) =>
      make('li', {}, make('b', {}, stage), make('span', {}, form), make('span', { class: 'soft' }, rule)))));
  fill(byId('word-result'),
    word.aksharas.length > 0 && make('div', { class: 'card' },
      make('div', { class: 'aksharas' }, ...word.aksharas.flatMap((akshara) => aksharaControls(word, akshara))),
      make('p', { class: 'soft' }, t('wordHelp'))),
    make('div', { class: 'card' }, make('ul', { class: 'list' }, ...word.readings.map(readingRow)),
      word.entries.length > 0 ? saveControls(word) : button({ id: 'respell' }, () => openFix({ word: input.value, pos }, show), t('respell'))),
    details);
  if (focused) (byId(focused) || input).focus();
}

/** @param {{marks: number[], flips: number[]}} [edit] */
async function show(edit) {
  const request = ++latestRequest;
  if (!input.value.trim()) {
    fill(byId('word-result'), make('p', { class: 'card empty' }, t('wordEmpty')));
    return;
  }
  try {
    /** @type {Word} */
    const word = await ask('word', { word: input.value, pos, ...edit });
    if (request !== latestRequest) return;
    if (!edit) revision = word.revision;
    draw(word);
  } catch (error) {
    if (request === latestRequest) fill(byId('word-result'), make('p', { class: 'card error', role: 'alert' }, failureOf(error)));
  }
}

/** @param {URLSearchParams} fields */
export function openWord(fields) {
  input.value = fields.get('word') || input.value;
  pos = fields.get('pos') || '';
  input.focus();
  return show();
}

input.addEventListener('input', () => {
  pos = '';
  show();
});
