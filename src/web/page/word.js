import { button, byId, fill, hindi, make, sentenceOf } from './dom.js';
import { ask, offerUndo, playButton } from './server.js';
import { drawTree } from './tree.js';

/**
 * @typedef {{segment: number, on: boolean}} Switch
 * @typedef {{text: string, letter: number, schwa?: Switch, nasal?: Switch}} Akshara
 * @typedef {{variant: string, role: string, ipa: string, syllables: import('./tree.js').Syllable[]}} Reading
 * @typedef {{word: string, revision: number, aksharas: Akshara[], marks: number[], flips: number[],
 *   entries: import('./server.js').Entry[], readings: Reading[], steps: string[][]}} Word
 */

const input = byId('word-input');
const note = /** @type {HTMLInputElement} */ (make('input', { id: 'note', maxlength: 2000 }));
let pos = '';
let latestRequest = 0;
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
    letter > 0 && button({ id: `gap-${letter}`, class: 'gap', 'aria-pressed': isMarked, 'aria-label': `Boundary before ${text}` },
      () => show({ marks: toggled(marks, letter), flips: [] }), isMarked ? '+' : '·'),
    make('div', { class: 'akshara' },
      schwa ? button({ id: `schwa-${letter}`, 'aria-pressed': schwa.on }, flip(schwa), letters,
        make('small', {}, schwa.on ? 'a is said' : 'a is silent')) : make('span', {}, letters),
      nasal && button({ id: `nasal-${letter}`, class: 'nasal' }, flip(nasal), nasal.on ? 'nasal vowel' : 'n or m')),
  ];
}

/** @param {Word} word */
async function save({ word, entries }) {
  const { change } = await ask('save', { entries: entries.map((entry) => ({ ...entry, note: note.value })), revision });
  note.value = '';
  offerUndo(`Saved ${word}.`, () => ask('undo', { change }), show);
  await show();
}

/** @param {Word} word */
function saveControls(word) {
  return make('div', {},
    make('p', {}, 'Not saved yet: ', word.entries.map((entry) => `${entry.kind} ${entry.value}`).join(', ')),
    make('label', {}, 'A note, if you like', note),
    make('div', { class: 'row' }, button({ id: 'save', class: 'primary' }, () => save(word), 'Save'),
      button({}, () => show(), 'Start again')));
}

/** @param {Reading} reading */
function readingRow({ variant, role, ipa, syllables }) {
  return make('li', { class: 'row' },
    make('div', { class: 'grow' }, make('div', { class: 'soft' }, `${variant} ${role}`),
      make('div', { class: 'ipa', 'aria-live': 'polite' }, ipa), playButton(ipa)),
    drawTree(syllables));
}

/** @param {Word} word */
function draw(word) {
  const focused = document.activeElement && document.activeElement.id;
  fill(byId('word-result'),
    word.aksharas.length > 0 && make('div', { class: 'card' },
      make('div', { class: 'aksharas' }, ...word.aksharas.flatMap((akshara) => aksharaControls(word, akshara))),
      make('p', { class: 'soft' }, 'Click a boxed letter to keep or drop its short a, the label under a bindu to switch it, ',
        'or a dot to mark where two parts meet.')),
    make('div', { class: 'card' }, make('ul', { class: 'list' }, ...word.readings.map(readingRow)),
      word.entries.length > 0 && saveControls(word)),
    make('h2', {}, 'Why ', hindi(word.word), ' sounds so'),
    make('ol', { class: 'list steps' }, ...word.steps.map(([stage, form, rule]) =>
      make('li', {}, make('b', {}, stage), make('span', {}, form), make('span', { class: 'soft' }, rule)))));
  if (focused) (byId(focused) || input).focus();
}

/** @param {{marks: number[], flips: number[]}} [edit] */
async function show(edit) {
  const request = ++latestRequest;
  if (!input.value.trim()) {
    fill(byId('word-result'), make('p', { class: 'card empty' }, 'Type a word to hear it, see why it sounds so, and fix it.'));
    return;
  }
  try {
    /** @type {Word} */
    const word = await ask('word', { word: input.value, pos, ...edit });
    if (request !== latestRequest) return;
    if (!edit) revision = word.revision;
    draw(word);
  } catch (error) {
    if (request === latestRequest) fill(byId('word-result'), make('p', { class: 'card error', role: 'alert' }, sentenceOf(error)));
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
