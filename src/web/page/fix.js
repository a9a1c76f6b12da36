import { alsoChanges, latinOf } from './difference.js';
import { attempt, button, byId, failureOf, fill, keepingFocus, make } from './dom.js';
import { t } from './language.js';
import { ask, change, offerUndo, play, playButton } from './server.js';

/**
 * @typedef {{say: string, ipa: string, phones: import('./difference.js').Phone[], also: string[],
 *   prompts: string[], promptCount: number, entry: import('./server.js').Entry, revision: number}} Preview
 */

const dialog = /** @type {HTMLDialogElement} */ (document.getElementById('fix'));
const say = byId('fix-say');
let pos = '';
let latestRequest = 0;
let soundTimer = 0;
/** @type {Promise<Preview | null>} */
let previewed = Promise.resolve(null);
/** @type {() => Promise<unknown>} */
let redraw = async () => null;

/**
 * @param {number} begin
 * @param {number} end
 * @param {string} text
 */
function replace(begin, end, text) {
  say.setRangeText(text, begin, end, 'end');
  previewed = preview(true);
}

function drawKeys() {
  const switches = [...say.value.matchAll(/([कखगजडढफ])(\u093C?)/g)].map(({ 0: from, 1: letter, 2: nukta, index = 0 }, at) => {
    const to = nukta ? letter : `${letter}\u093C`;
    return button({ id: `nukta-${at}`, 'aria-label': t('switchNukta', { from, to }) },
      () => replace(index, index + from.length, to), `${from} → ${to}`);
  });
  /** @type {(key: string, sign: string) => Element} */
  const adder = (key, sign) => button({ id: key }, () => replace(Number(say.selectionStart), Number(say.selectionEnd), sign), t(key));
  keepingFocus(() => fill(byId('fix-keys'), ...switches, adder('addHalant', '\u094D'), adder('addAvagraha', 'ऽ')));
}

/**
 * @param {Preview | null} shown
 * @param {boolean} isTyped
 */
function draw(shown, isTyped) {
  if (shown && !isTyped) say.value = shown.say;
  drawKeys();
  const latin = shown ? latinOf(shown.phones).join('') : '';
  fill(byId('fix-result'),
    shown && make('div', { class: 'row' }, make('span', { class: 'latin grow', lang: 'en' }, latin), playButton(shown.ipa, latin)),
    shown && make('p', { class: 'soft' }, t('everywhere'), ' ', alsoChanges(shown.also)),
    shown && shown.promptCount > 1 && make('div', { class: 'soft' }, t('inPrompts', { count: shown.promptCount }),
      make('ul', { lang: 'hi' }, ...shown.prompts.map((text) => make('li', {}, text)))));
  // The play button tells of a failure; this only saves a click.
  if (shown && isTyped) soundTimer = window.setTimeout(() => play(shown.ipa).catch(() => null), 700);
}

/** @param {boolean} isTyped Otherwise the word's present reading is filled in. */
async function preview(isTyped) {
  const request = ++latestRequest;
  clearTimeout(soundTimer);
  if (!isTyped) say.value = '';
  const isEmpty = !byId('fix-word').value.trim() || (isTyped && !say.value.trim());
  try {
    /** @type {Preview | null} */
    const shown = isEmpty ? null : await ask('preview', { word: byId('fix-word').value, pos, say: say.value.trim() });
    if (request !== latestRequest) return null;
    draw(shown, isTyped);
    return shown;
  } catch (error) {
    if (request !== latestRequest) return null;
    const isTypo = isTyped && !failureOf(error).includes(t('noServer'));
    fill(byId('fix-result'), make('p', { class: 'error' }, isTypo ? t('cannotSay') : failureOf(error)),
      isTypo && make('details', {}, make('summary', {}, t('details')), failureOf(error)));
    return null;
  }
}

async function save() {
  const shown = await previewed;
  if (!shown) return;
  try {
    const saved = await change('save', { entries: [shown.entry], revision: shown.revision });
    dialog.close();
    offerUndo(t('saved', { word: shown.entry.word }), () => change('undo', saved), redraw);
    await redraw();
  } catch (error) {
    fill(byId('fix-result'), make('p', { class: 'error' }, failureOf(error)));
  }
}

/**
 * @param {{word: string, pos?: string}} about With no word, the user names one.
 * @param {() => Promise<unknown>} afterwards
 */
export function openFix(about, afterwards) {
  byId('fix-word').value = about.word;
  pos = about.pos || '';
  redraw = afterwards;
  dialog.showModal();
  (about.word ? say : byId('fix-word')).focus();
  previewed = preview(false);
}

byId('fix-word').addEventListener('input', () => { previewed = preview(false); });
say.addEventListener('input', () => { previewed = preview(true); });
say.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.isComposing) return;
  event.preventDefault();
  attempt(save);
});
byId('fix-save').addEventListener('click', () => attempt(save));
byId('fix-cancel').addEventListener('click', () => dialog.close());
dialog.addEventListener('close', () => clearTimeout(soundTimer));
